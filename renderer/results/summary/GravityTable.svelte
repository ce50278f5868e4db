<script lang="ts">
  import type { Outline } from '../../../core/analysis/types.ts';
  import { FAMILY_LABELS, REGIMES } from '../../../core/regimes/regime.ts';
  import { columnName } from '../../../core/wording/columns.ts';
  import { reasonOf, stateLabel } from '../../../core/wording/results.ts';
  import RegimeChip from '../../ui/RegimeChip.svelte';
  import { roving } from '../../ui/roving.ts';
  import VerdictBadge from '../../ui/VerdictBadge.svelte';
  import { showBand, showDrop } from '../parts/show.ts';

  interface Props {
    /** One case at each gravity. */
    results: readonly Outline[];
    /** Whether the line passes as a whole. No row says "Pass" otherwise. */
    passes: boolean;
    onexplain: (gravityId: string) => void;
  }

  let { results, passes, onexplain }: Props = $props();

  function briefOf({ findings: [first, ...more], status }: Outline): string {
    if (!first) return passes ? 'Pass' : 'Within limits';
    if (status !== 'ok') return 'Fail';
    const label = first.rule === 'regime' && first.verdict === 'fail' ? 'Avoided regime' : first.label;
    return more.length > 0 ? `${label} +${more.length}` : label;
  }

  function othersOf({ credibleFamilies: [, ...others], nasaRegime }: Outline): string {
    const names = others
      .filter((family) => family !== 'single-phase')
      .map((family) => FAMILY_LABELS[family].replace(/ \(.*/, '').toLowerCase());
    return [
      names.length > 0 && `or ${names.join(', ')}`,
      nasaRegime && `·\u00a0NASA:\u00a0${REGIMES[nasaRegime].label.toLowerCase()}`,
    ]
      .filter(Boolean)
      .join(' ');
  }
</script>

<table class="data" aria-label="Each gravity" {@attach roving}>
  <thead>
    <tr>
      <th scope="col">Gravity</th>
      <th scope="col">Verdict</th>
      <th scope="col">Regime, and others credible</th>
      <th scope="col" class="number">Best estimate</th>
      <th scope="col" class="number" title="Over the credible states, with model error and tolerances">
        Band
      </th>
      <th scope="col" class="number" title="The top of the band, which the limit is held against">
        {columnName('designDrop')}
      </th>
    </tr>
  </thead>
  <tbody>
    {#each results as result (result.gravityId)}
      {@const { gravityName, verdict, regime, pressureDrop } = result}
      {@const plain = verdict === 'pass' && !passes}
      <tr>
        <th scope="row">{gravityName}</th>
        <td>
          <button
            type="button"
            class={['row small', plain ? 'muted' : verdict]}
            title={reasonOf(result)}
            aria-label="Evidence for {gravityName}: {briefOf(result)}"
            onclick={() => onexplain(result.gravityId)}
          >
            {#if !plain}<VerdictBadge {verdict} compact />{/if}
            {briefOf(result)}
          </button>
        </td>
        {#if pressureDrop && regime}
          <td class="regime"><RegimeChip {regime} /> <span class="muted small">{othersOf(result)}</span></td>
          <td class="number">{showDrop(pressureDrop.total)}</td>
          <td class="number muted">{showBand(result.band)}</td>
          <td class="number" title={result.governingState}><b>{showDrop(result.designDrop)}</b></td>
        {:else}
          <td>{result.findings[0]?.label ?? stateLabel(result)}</td>
          <td class="number muted" colspan="3">No steady pressure drop</td>
        {/if}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table.data :is(th, td) {
    padding: 0 0 0 12px;
    border-bottom: 0;
  }
  table.data :is(th, td):last-child {
    padding-right: 10px;
  }
  table.data thead th {
    height: 24px;
    border-bottom: 1px solid var(--border);
    white-space: nowrap;
  }
  tbody th {
    max-width: 160px;
    font-weight: 600;
    overflow-wrap: break-word;
  }
  .regime :global(.chip) {
    vertical-align: bottom;
  }
  button {
    gap: 5px;
    height: 24px;
    outline-offset: -2px;
    text-decoration: underline dotted;
    text-underline-offset: 3px;
    white-space: nowrap;
  }
  .pass {
    color: var(--pass);
  }
  .at-risk {
    color: var(--risk);
  }
  .fail {
    color: var(--fail);
  }
</style>
