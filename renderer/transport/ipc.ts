import type { CallBridge, DesktopBridge } from '../../workbench/host/protocol.ts';
import type { DesktopTransport } from '../../workbench/transport.ts';
import { callsThrough } from './calls.ts';
import { hostFailure } from './failures.ts';

const NO_ANSWER = hostFailure('Phaseline did not answer. Restart it; every edit shown as saved is safe.');

export function ipcTransport(bridge: DesktopBridge<File>): DesktopTransport {
  // Through JSON, as over the socket: Svelte's state proxies cannot be cloned.
  const plainCall: CallBridge['call'] = (id, method, params) =>
    bridge.call(id, method, JSON.parse(JSON.stringify(params)));
  const { cancel, onProgress } = bridge;
  const call = callsThrough({ call: plainCall, cancel, onProgress }, NO_ANSWER);
  const { chooseProject, chooseTarget, adoptDropped, onEvent } = bridge;
  return { host: 'desktop', call, chooseProject, chooseTarget, adoptDropped, onEvent };
}
