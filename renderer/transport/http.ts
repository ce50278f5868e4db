import type { Reply } from '../../workbench/api.ts';
import { SOCKET_ROUTE } from '../../workbench/host/protocol.ts';
import type { BrowserTransport } from '../../workbench/transport.ts';
import { callsThrough } from './calls.ts';
import { hostFailure } from './failures.ts';
import { socketBridge } from './socket.ts';

const LOST = hostFailure(
  'The connection to Phaseline was lost. Run "phaseline serve" again and open the address that it prints; ' +
    'every edit shown as saved is safe.',
);

/** `pageUrl` holds the launch token, and every route is relative to it. */
export function httpTransport(pageUrl: string): BrowserTransport {
  async function post<T>(route: string, body: string | File): Promise<Reply<T>> {
    try {
      const response = await fetch(new URL(route, pageUrl), { method: 'POST', body });
      return response.ok ? ((await response.json()) as { reply: Reply<T> }).reply : LOST;
    } catch {
      return LOST;
    }
  }

  return {
    host: 'browser',
    call: callsThrough(socketBridge(new URL(SOCKET_ROUTE, pageUrl).href.replace(/^http/, 'ws')), LOST),
    listProjects: () => post('files/list', '{}'),
    nameTarget: (purpose, name) => post('files/target', JSON.stringify({ purpose, name })),
    adoptDropped: (file) => post(`files/adopt?name=${encodeURIComponent(file.name)}`, file),
    download: ({ handle, name }) => {
      const link = document.createElement('a');
      link.href = new URL(`files/download?handle=${encodeURIComponent(handle)}`, pageUrl).href;
      link.download = name;
      link.click();
      return Promise.resolve();
    },
    // A browser has no native menus, and the system never asks it to open a project.
    onEvent: () => undefined,
  };
}
