<script lang="ts">
  import type { Outline } from '../../../core/analysis/types.ts';
  import type { SlugLoads } from '../../../core/slugs/loads.ts';
  import { heatFacts } from '../../../core/wording/heat.ts';
  import { SLUG_LOADS } from '../../../core/wording/results.ts';
  import { resultUnits, show, showDrop } from '../parts/show.ts';

  /** `results` are one case's, at each gravity. */
  let { results }: { results: readonly Outline[] } = $props();

  /** The Pressure and Heat tabs have the rest. */
  const SLUGS_IN_BRIEF: Partial<Record<keyof SlugLoads, string>> = {
    volume: 'Slug volume',
    pressureSwing: 'Pressure swing',
    bendForce: 'Bend force',
  };
  const HEAT_IN_BRIEF = /^(Outlet (temperature|quality)|Coefficient|Wall|Dryout)/;

  const most = (of: (result: Outline) => number | null | undefined) =>
    Math.max(...results.map((result) => of(result) ?? 0));
  const solved = $derived(results.length > 0 && results.every(({ status }) => status === 'ok'));
  const slugs = $derived(
    results.some(({ worstSlugs }) => worstSlugs)
      ? SLUG_LOADS.filter(([key]) => key in SLUGS_IN_BRIEF).map(([key, name, kind]) => [
          SLUGS_IN_BRIEF[key] ?? name,
          show(
            kind,
            most(({ worstSlugs }) => worstSlugs?.[key]),
          ),
        ])
      : [['Slugs', 'none credible']],
  );
  const nearestDryout = $derived(
    results.toSorted((a, b) => (a.heat?.dryoutMargin ?? 0) - (b.heat?.dryoutMargin ?? 0))[0],
  );
</script>

{#snippet facts(title: string, all: string[][])}
  <p class="small">
    <span class="muted">{title}:</span>
    {#each all as [name, text] (name)}<span><span class="muted">{name}</span> {text}</span>{/each}
  </p>
{/snippet}

{#if solved}
  <div data-testid="facts">
    {@render facts('Credible worst', [
      ['Start-up', showDrop(most(({ startUpPressure }) => startUpPressure))],
      ...slugs,
    ])}
    {#if nearestDryout?.heat}
      {@render facts(
        nearestDryout.gravityName,
        heatFacts(nearestDryout, resultUnits()).filter(([name]) => HEAT_IN_BRIEF.test(name)),
      )}
    {/if}
  </div>
{/if}

<style>
  div {
    padding: 3px 10px 3px 12px;
    border-top: 1px solid var(--border);
  }
  p {
    display: flex;
    flex-wrap: wrap;
    gap: 0 12px;
  }
</style>
