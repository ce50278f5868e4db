import { untrack } from 'svelte';
import type { Failure, Method, Params, Progress, Reply, Result } from '../../workbench/api.ts';
import { doc } from './document.svelte.ts';
import { call } from './host.ts';

export interface Query<T> {
  /** The latest answer for this line, which may be stale; null before the first, and after a failure. */
  readonly value: T | null;
  /** The inputs have changed since `value` was calculated. */
  readonly stale: boolean;
  readonly running: boolean;
  readonly failure: Failure | null;
  readonly progress: Progress | null;
  /** Stops the call; `failure.kind` is then `cancelled`. */
  cancel: () => void;
  rerun: () => void;
}

interface QueryOptions<T> {
  /** The answer, where it is at hand without asking. */
  known?: () => T | null;
  /** For slow work: after an edit it waits this long, so that it never competes with the next keystroke. */
  pauseMilliseconds?: number;
  /** What else the answer depends on. */
  alsoOn?: () => unknown;
}

type Inputs = Record<string, unknown>;

const isSame = (a: Inputs, b: Inputs): boolean => Object.keys(a).every((key) => a[key] === b[key]);

/**
 * A call that runs again whenever its parameters, the line they name, the settings or the measurements
 * change, cancelling the one it supersedes. Null parameters pause it. Create it while a component initialises.
 */
export function query<M extends Method>(
  method: M,
  params: () => Params<M> | null,
  { known, pauseMilliseconds = 0, alsoOn }: QueryOptions<Result<M>> = {},
): Query<Result<M>> {
  let attempt = $state(0);
  const asked = $derived(params());
  const text = $derived(asked && JSON.stringify(asked));
  const lineId = $derived(asked && 'lineId' in asked ? asked.lineId : null);
  const line = $derived(lineId === null ? null : doc.line(lineId));
  const inputs = $derived({
    text,
    line,
    attempt,
    settings: doc.settings,
    measurements: doc.measurements,
    also: alsoOn?.(),
  });

  let answer = $state.raw<{ inputs: Inputs; lineId: string | null; reply: Reply<Result<M>> } | null>(null);
  let progress = $state.raw<Progress | null>(null);
  let controller: AbortController | null = null;
  const reply = $derived(answer?.lineId === lineId ? answer.reply : null);
  const stale = $derived(!answer || !isSame(answer.inputs, inputs));

  // Before the page is updated, so that a known answer is drawn in the same pass, and a view asks before its parts do.
  $effect.pre(() => {
    const sent = { inputs, lineId };
    const request = untrack(() => asked);
    // An answer from before a pause may still hold.
    if (!request || !untrack(() => stale)) return;
    const value = untrack(() => known?.());
    if (value) {
      answer = { ...sent, reply: { ok: true, value } };
      return;
    }
    const own = (controller = new AbortController());
    let superseded = false;
    progress = null;
    const onProgress = (report: Progress) => {
      if (!superseded) progress = report;
    };
    const ask = async () => {
      const received = await call(method, request, { signal: own.signal, onProgress });
      if (superseded) return;
      answer = { ...sent, reply: received };
      progress = controller = null;
    };
    const pauses = pauseMilliseconds > 0 && untrack(() => reply?.ok);
    const timer = pauses ? setTimeout(() => void ask(), pauseMilliseconds) : undefined;
    if (!pauses) void ask();
    return () => {
      clearTimeout(timer);
      superseded = true;
      controller?.abort();
    };
  });

  return {
    get value() {
      return reply?.ok ? reply.value : null;
    },
    get stale() {
      return stale;
    },
    get running() {
      return stale && text !== null;
    },
    get failure() {
      return reply && !reply.ok ? reply.failure : null;
    },
    get progress() {
      return progress;
    },
    cancel: () => controller?.abort(),
    rerun: () => attempt++,
  };
}
