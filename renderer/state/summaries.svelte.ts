import type { LineSummary } from '../../core/analysis/types.ts';
import type { Line } from '../../core/project/line-schema.ts';
import type { Failure } from '../../workbench/api.ts';
import { doc } from './document.svelte.ts';
import { call } from './host.ts';
import { view } from './view.svelte.ts';

/** Small enough that no reply holds the page up. A worker takes 16 lines, and one core is left to the page. */
const BATCH = navigator.hardwareConcurrency > 2 ? 32 : 16;
/** The first lines are on screen, where drawing a result costs more than receiving it. */
const ON_SCREEN = { lines: 32, batch: 4 };
/** The line in the editor is analysed first; its entry in the list can wait for a pause in typing. */
const PAUSE_MILLISECONDS = 250;
/** The other lines would take every core, so they wait for a longer one. */
const OTHERS_PAUSE_MILLISECONDS = 1500;

interface Entry {
  line: Line;
  basis: string;
  summary: LineSummary;
}

/** The verdicts of every line, brought up to date in the background. */
class Summaries {
  #entries = $state.raw<ReadonlyMap<string, Entry>>(new Map());
  failure = $state.raw<Failure | null>(null);

  /** The settings that results depend on. */
  readonly #basis = $derived.by(() => {
    const { title, author, checkedBy, approvedBy, revision, notes, ...physical } = doc.settings;
    return JSON.stringify(physical);
  });
  readonly outdated = $derived(doc.lines.filter((line) => this.isStale(line)));

  of(line: Line): LineSummary | null {
    return this.#entries.get(line.id)?.summary ?? null;
  }

  isStale(line: Line): boolean {
    const entry = this.#entries.get(line.id);
    return entry?.line !== line || entry.basis !== this.#basis;
  }

  async #fetch(lines: Line[], signal: AbortSignal): Promise<void> {
    const basis = this.#basis;
    const reply = await call('summariseLines', { lineIds: lines.map(({ id }) => id) }, { signal });
    if (signal.aborted) return;
    this.failure = reply.ok ? null : reply.failure;
    if (!reply.ok) return;
    const fresh = lines.flatMap((line, index) => {
      const summary = reply.value[index];
      return summary ? [[line.id, { line, basis, summary }] as const] : [];
    });
    const present = new Set(doc.lines.map(({ id }) => id));
    this.#entries = new Map([...this.#entries, ...fresh].filter(([id]) => present.has(id)));
  }

  #waitFor([first]: Line[]): number {
    if (!view.line) return 0;
    if (first === view.line) return this.of(first) ? PAUSE_MILLISECONDS : 0;
    return doc.typedAt + OTHERS_PAUSE_MILLISECONDS - performance.now();
  }

  /** Asks for the next batch. Run it as an effect: each answer starts it again. */
  refresh(): (() => void) | undefined {
    const size = doc.lines.length - this.outdated.length < ON_SCREEN.lines ? ON_SCREEN.batch : BATCH;
    // The line in view comes first, since its page shows its cases' verdicts.
    const batch = view.line && this.isStale(view.line) ? [view.line] : this.outdated.slice(0, size);
    if (batch.length === 0 || doc.pending > 0) return;
    const controller = new AbortController();
    const timer = setTimeout(() => void this.#fetch(batch, controller.signal), this.#waitFor(batch));
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }
}

export const summaries = new Summaries();
