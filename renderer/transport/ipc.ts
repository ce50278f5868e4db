import type { DesktopBridge } from '../../workbench/host/protocol.ts';
import type { DesktopTransport } from '../../workbench/transport.ts';
import { callsThrough } from './calls.ts';
import { hostFailure } from './failures.ts';

const NO_ANSWER = hostFailure('Phaseline did not answer. Restart it; every edit shown as saved is safe.');

export function ipcTransport(bridge: DesktopBridge<File>): DesktopTransport {
  const call = callsThrough(bridge, NO_ANSWER);
  const { chooseProject, chooseTarget, adoptDropped, onEvent } = bridge;
  return { host: 'desktop', call, chooseProject, chooseTarget, adoptDropped, onEvent };
}
