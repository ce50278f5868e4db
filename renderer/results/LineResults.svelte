<script lang="ts">
  import { tick } from 'svelte';
  import { hasHeat } from '../../core/project/heat.ts';
  import type { Line } from '../../core/project/line-schema.ts';
  import CompareTab from '../compare/CompareTab.svelte';
  import { doc } from '../state/document.svelte.ts';
  import { query } from '../state/query.svelte.ts';
  import { typing } from '../state/typing.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import SweepTab from '../sweep/SweepTab.svelte';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import EvidenceTab from './evidence/EvidenceTab.svelte';
  import HeatTab from './heat/HeatTab.svelte';
  import MapTab from './maps/MapTab.svelte';
  import Refusal from './parts/Refusal.svelte';
  import Study from './parts/Study.svelte';
  import PressureTab from './pressure/PressureTab.svelte';
  import SizingTab from './sizing/SizingTab.svelte';
  import FlowTab from './studies/FlowTab.svelte';
  import GravityTab from './studies/GravityTab.svelte';
  import GroundTestTab from './studies/GroundTestTab.svelte';
  import UncertaintyTab from './studies/UncertaintyTab.svelte';
  import CasePicker from './summary/CasePicker.svelte';
  import Decision from './summary/Decision.svelte';
  import Facts from './summary/Facts.svelte';
  import GravityTable from './summary/GravityTable.svelte';
  import { standingOf } from './summary/standing.ts';

  const TABS = [
    { id: 'map', label: 'Maps' },
    { id: 'pressure', label: 'Pressure' },
    { id: 'heat', label: 'Heat' },
    { id: 'sizing', label: 'Sizing' },
    { id: 'compare', label: 'Compare' },
    { id: 'sweep', label: 'Sweep' },
    { id: 'flow', label: 'Flow' },
    { id: 'uncertainty', label: 'Uncertainty' },
    { id: 'gravity', label: 'Gravity' },
    { id: 'ground', label: 'Ground test' },
    { id: 'evidence', label: 'Evidence' },
  ] as const;
  type Tab = (typeof TABS)[number]['id'];
  /** Longer than the gap between two keys of one number. */
  const SIZING_PAUSE_MILLISECONDS = 400;

  let { line }: { line: Line } = $props();
  let chosenTab = $state<Tab>('map');
  let chosenGravity = $state('');
  let tabsCard = $state<HTMLElement>();

  const heated = $derived(hasHeat(line));
  const tabs = $derived(TABS.filter(({ id }) => id !== 'heat' || heated));
  const tab = $derived(tabs.some(({ id }) => id === chosenTab) ? chosenTab : 'map');
  const caseId = $derived(view.watched?.caseId ?? '');
  const severalCases = $derived(line.cases.length > 1);
  const gravities = $derived(doc.settings.gravityCases);
  const gravityId = $derived((gravities.find(({ id }) => id === chosenGravity) ?? gravities[0])?.id ?? '');

  const analysis = query('analyseLine', () => ({ lineId: line.id, caseId, stations: false }), {
    known: () =>
      doc.analysis?.lineId === line.id && doc.analysis.results[0]?.caseId === caseId ? doc.analysis : null,
  });
  const everyCase = query('analyseLine', () => (severalCases ? { lineId: line.id, stations: false } : null));
  const route = query('analyseLine', () =>
    tab === 'pressure' || tab === 'heat' ? { lineId: line.id, caseId } : null,
  );
  const paused = { pauseMilliseconds: SIZING_PAUSE_MILLISECONDS };
  const sizing = query('sizeLine', () => ({ lineId: line.id, shortlist: true }), paused);
  const matrix = query(
    'sizeLine',
    () => (tab === 'sizing' || tab === 'compare' ? { lineId: line.id } : null),
    paused,
  );
  const whole = $derived(severalCases ? everyCase : analysis);
  const failed = $derived([analysis, whole].find(({ failure }) => failure));
  const results = $derived(analysis.value?.results ?? []);
  const allResults = $derived(whole.value?.results ?? []);
  const standing = $derived(whole.value && standingOf(line.section, allResults, sizing.value));
  const stale = $derived(analysis.stale || typing.unsettled);
  const preview = $derived.by(() => {
    const { lineId, outlines, saved } = doc.preview ?? {};
    const isAhead = lineId === line.id && outlines?.[0]?.caseId === caseId && (!saved || analysis.stale);
    return isAhead ? { outlines, stale: typing.invalid || doc.pending > (saved ? 0 : 1) } : null;
  });
  const figures = $derived(preview?.outlines ?? results);
  const ongravity = (id: string) => (chosenGravity = id);

  // The cure for a refusal lies in the inputs.
  $effect(() => {
    if (failed) view.inputsHidden = false;
  });

  /** Opens a tab from a link above it, and takes the eye and the keyboard there. */
  async function turnTo(id: Tab) {
    chosenTab = id;
    await tick();
    tabsCard?.querySelector<HTMLElement>('[aria-selected="true"]')?.focus({ preventScroll: true });
    tabsCard?.offsetParent?.scrollTo({ top: tabsCard.offsetTop - 6 });
  }
</script>

<div class="results stack">
  <h2 class="visually-hidden">Results</h2>
  {#if typing.invalid}
    <div role="status" class="invalid">
      <Callout tone="caution">
        An input is not valid yet. The greyed results are for its last good value.
      </Callout>
    </div>
  {/if}
  {#if failed?.failure}
    <div class:stale={failed.stale}>
      <Refusal title="This line cannot be analysed." failure={failed.failure} onretry={failed.rerun} />
    </div>
  {:else}
    <Decision
      {line}
      results={allResults}
      {standing}
      stale={whole.stale || typing.unsettled}
      {sizing}
      onsizing={() => turnTo('sizing')}
    />
    <div class="card">
      {#if severalCases}
        <div class:stale={whole.stale || typing.unsettled}>
          <CasePicker
            cases={line.cases}
            results={allResults}
            value={caseId}
            onchange={(id) => (view.caseId = id)}
          />
        </div>
      {/if}
      <section
        class="gravities"
        class:stale={preview?.stale ?? stale}
        aria-label="Results by gravity"
        aria-busy={analysis.running}
      >
        <GravityTable
          results={figures}
          passes={standing === 'pass'}
          onexplain={(id) => {
            ongravity(id);
            void turnTo('evidence');
          }}
        />
        <Facts results={figures} />
      </section>
    </div>
    <div class="tabs card" class:tall={tab === 'sizing' || tab === 'evidence'} bind:this={tabsCard}>
      <Tabs label="Views of the result" {tabs} bind:selected={() => tab, (id) => (chosenTab = id)}>
        {#snippet aside()}
          <Button
            variant="quiet"
            icon={view.inputsHidden ? 'narrow' : 'widen'}
            label={view.inputsHidden ? 'Show inputs' : 'Hide inputs'}
            onclick={() => (view.inputsHidden = !view.inputsHidden)}
          />
        {/snippet}
        <div class="panel stack">
          {#if tab === 'map'}
            <MapTab {line} {caseId} />
          {:else if tab === 'pressure' || tab === 'heat'}
            <Study query={route} label="Following the route">
              {#snippet children(value, outdated)}
                {@const result = value.results.find((each) => each.gravityId === gravityId)}
                {#if tab === 'pressure'}
                  <PressureTab {line} results={value.results} {gravityId} {ongravity} stale={outdated} />
                {:else if result}
                  <HeatTab {line} {result} {ongravity} stale={outdated} />
                {/if}
              {/snippet}
            </Study>
          {:else if tab === 'sizing'}
            <Study query={matrix} label="Trying every tube">
              {#snippet children(value, outdated)}
                {#key line.id}<SizingTab {line} sizing={value} stale={outdated} />{/key}
              {/snippet}
            </Study>
          {:else if tab === 'compare'}
            {#key line.id}<CompareTab {line} sizing={matrix.value} />{/key}
          {:else if tab === 'sweep'}
            {#key line.id}<SweepTab {line} {caseId} />{/key}
          {:else if tab === 'flow'}
            <FlowTab {line} {caseId} />
          {:else if tab === 'uncertainty'}
            <UncertaintyTab {line} {caseId} />
          {:else if tab === 'gravity'}
            <GravityTab {line} {caseId} />
          {:else if tab === 'ground'}
            <GroundTestTab {line} {caseId} />
          {:else}
            <EvidenceTab
              {line}
              {caseId}
              {results}
              {gravityId}
              {ongravity}
              {stale}
              lineFails={standing === 'fail'}
            />
          {/if}
        </div>
      </Tabs>
    </div>
  {/if}
</div>

<style>
  .results {
    gap: 6px;
    min-height: 100%;
    padding: 8px 10px;
  }
  /* It lies over the results and waits for a pause, so that typing a unit moves nothing. */
  .invalid {
    position: sticky;
    z-index: 5;
    top: 8px;
    display: flex;
    align-items: start;
    justify-content: center;
    height: 0;
    margin-bottom: -6px;
    filter: drop-shadow(0 3px 6px rgb(0 0 0 / 25%));
    animation: appear 0s 700ms backwards;
  }
  .gravities {
    min-height: 48px;
    overflow-x: auto;
  }
  .tabs,
  .tabs > :global([role='tabpanel']) {
    display: flex;
    flex: 1;
    flex-direction: column;
  }
  /* Room to scroll the tabs to the top before their contents have arrived. */
  .tall {
    flex: 1 0 auto;
    min-height: min(100vh - 54px, 666px);
  }
  .panel {
    flex: 1;
    padding: 6px 12px;
    container-type: inline-size;
  }
</style>
