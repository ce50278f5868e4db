import type { CallOptions, Method, Params, Reply, Result } from '../../workbench/api.ts';
import type { CallBridge } from '../../workbench/host/protocol.ts';
import type { Transport } from '../../workbench/transport.ts';
import { CANCELLED } from './failures.ts';

/** Gives each call its id, its progress and its cancellation. `lost` is the reply when the bridge fails. */
export function callsThrough(bridge: CallBridge, lost: Reply<never>): Transport['call'] {
  const running = new Map<number, CallOptions>();
  let lastId = 0;
  bridge.onProgress((id, progress) => running.get(id)?.onProgress?.(progress));

  return async <M extends Method>(method: M, params: Params<M>, options: CallOptions = {}) => {
    if (options.signal?.aborted) return CANCELLED;
    const id = ++lastId;
    const cancel = () => bridge.cancel(id);
    running.set(id, options);
    options.signal?.addEventListener('abort', cancel);
    try {
      const reply = await bridge.call(id, method, params);
      return options.signal?.aborted ? CANCELLED : (reply as Reply<Result<M>>);
    } catch {
      return lost;
    } finally {
      running.delete(id);
      options.signal?.removeEventListener('abort', cancel);
    }
  };
}
