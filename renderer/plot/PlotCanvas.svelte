<script lang="ts">
  import type { PlotlyHTMLElement, PlotMouseEvent } from 'plotly.js';
  import { untrack } from 'svelte';
  import { fractionOf } from '../../figures/axes.ts';
  import { frameOf } from '../../figures/frame.ts';
  import { plotToSvg } from '../../figures/svg.ts';
  import type { Plot, Point } from '../../figures/types.ts';
  import { theme } from '../state/theme.svelte.ts';
  import type { Link } from './link.ts';
  import { draw, erase } from './painter.ts';
  import { toPlotly } from './to-plotly.ts';

  interface Props {
    plot: Plot;
    summary: string;
    /** The plot to its left labels the y axis for both. */
    sharesY: boolean;
    /** Plotly's relayout event, or null to zoom out. */
    onzoom: (change: Record<string, unknown> | null) => void;
    link?: Link;
  }

  /** Plotly takes longer over a plot than an edit takes to answer, so it waits for the pointer, or for this pause. */
  const PAUSE_MILLISECONDS = 1500;

  let { plot, summary, sharesY, onzoom, link }: Props = $props();
  const uid = $props.id();
  const family = getComputedStyle(document.body).fontFamily;
  let box = $state.raw<DOMRectReadOnly>();
  let drawn = $state<string | null>(null);
  let failed = $state(false);
  /** Whether the same plot in plain SVG is on screen, until Plotly has caught up. */
  let interim = $state(false);
  /** Its elements. They stay while it is hidden, since text is slow to lay out and most edits leave the axes alone. */
  let elements = $state.raw<string[]>([]);

  /** Has Plotly catch up at once. */
  let catchUp: (() => void) | null = null;

  const layout = $derived.by(() => {
    if (!box || box.width < 40 || box.height < 40) return null;
    const size: Point = [Math.floor(box.width), Math.floor(box.height)];
    return { size, frame: frameOf(plot, ...size, { sharesY }) };
  });
  /** As text, so that an edit which leaves the plot as it was draws nothing. */
  const wanted = $derived(layout && JSON.stringify([plot, layout, theme.name]));

  /** Where a keyed marker lies, px. Its halo is laid over the plot, since a redraw would end the hover. */
  function placeOf(key: string | null | undefined): Point | null {
    if (!key || !layout) return null;
    const [point] = plot.layers.flatMap((layer) =>
      layer.kind === 'markers' ? layer.points.filter((_, index) => layer.keys?.[index] === key) : [],
    );
    if (!point) return null;
    const { left, top, width, height, x, y } = layout.frame;
    const [u, v] = [fractionOf(x, point[0]), fractionOf(y, point[1])];
    return Math.min(u, v) < 0 || Math.max(u, v) > 1 ? null : [left + width * u, top + height * (1 - v)];
  }

  function keyAt({ points: [point] }: PlotMouseEvent): string | null {
    return typeof point?.customdata === 'string' ? point.customdata : null;
  }

  function listen(graph: PlotlyHTMLElement) {
    graph.on('plotly_relayout', (change) => onzoom({ ...change }));
    graph.on('plotly_doubleclick', () => onzoom(null));
    graph.on('plotly_hover', (event) => link?.onhover(keyAt(event)));
    graph.on('plotly_unhover', () => link?.onhover(null));
    graph.on('plotly_click', (event) => {
      const key = keyAt(event);
      if (key) link?.onselect(key);
    });
  }

  async function redraw(element: HTMLElement, text: string, signal: AbortSignal) {
    if (!layout) return;
    try {
      const drawing = toPlotly(plot, layout.frame, layout.size, theme.name, family);
      const graph = await draw(element, drawing, signal);
      if (!graph) return;
      if (drawn === null) listen(graph);
      [drawn, failed] = [text, false];
    } catch (error) {
      console.error(error);
      failed = true;
    }
    if (!signal.aborted) interim = false;
  }

  function interimDrawing(): string[] | null {
    const isTyping = document.activeElement?.matches('input:not([type="checkbox"], [type="radio"])');
    return isTyping && drawn !== null && layout ? plotToSvg(plot, layout.frame, theme.name, uid) : null;
  }

  function keepDrawn(element: HTMLElement) {
    $effect(() => {
      const text = wanted;
      if (text === null) return;
      const withdrawal = new AbortController();
      let timer: ReturnType<typeof setTimeout> | undefined;
      catchUp = () => {
        catchUp = null;
        clearTimeout(timer);
        void untrack(() => redraw(element, text, withdrawal.signal));
      };
      const standIn = untrack(interimDrawing);
      interim = standIn !== null;
      if (standIn) {
        elements = standIn;
        timer = setTimeout(catchUp, PAUSE_MILLISECONDS);
      } else catchUp();
      return () => {
        catchUp = null;
        clearTimeout(timer);
        withdrawal.abort();
      };
    });
    return () => void erase(element);
  }
</script>

<div
  class="box"
  role="img"
  aria-label={summary}
  aria-busy={drawn === null || (drawn !== wanted && !interim)}
  onpointermove={() => catchUp?.()}
  bind:contentRect={box}
>
  <div
    class="graph"
    class:stale={drawn !== null && drawn !== wanted && !interim}
    class:covered={interim}
    hidden={failed}
    {@attach keepDrawn}
  ></div>
  {#if elements.length > 0}
    <svg class={['plain', { interim }]}>
      <!-- eslint-disable-next-line svelte/no-at-html-tags -- plotToSvg escapes every text -->
      {#each elements as element (element)}{@html element}{/each}
    </svg>
  {/if}
  {#each ['hovered', 'selected'] as const as role (role)}
    {@const at = placeOf(link?.[role])}
    {#if at}<span class={['halo', role]} style:left="{at[0]}px" style:top="{at[1]}px"></span>{/if}
  {/each}
  {#if failed}<p class="muted">The plot could not be drawn. {summary}</p>{/if}
</div>

<style>
  .box {
    position: relative;
    flex: 1;
    min-height: 0;
    contain: strict;
  }
  .graph {
    position: absolute;
  }
  .covered {
    opacity: 0;
  }
  .plain {
    position: absolute;
    width: 100%;
    height: 100%;
    opacity: 0;
    pointer-events: none;
    stroke-linejoin: round;
  }
  .interim {
    opacity: 1;
    pointer-events: auto;
  }
  .halo {
    position: absolute;
    width: 23px;
    height: 23px;
    border: 2px solid var(--accent);
    border-radius: 50%;
    background: color-mix(in srgb, var(--accent) 18%, transparent);
    pointer-events: none;
    translate: -50% -50%;
  }
  .hovered {
    border-style: dotted;
  }
</style>
