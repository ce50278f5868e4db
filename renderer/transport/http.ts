import type { CallOptions, Reply } from '../../workbench/api.ts';
import type { StreamMessage } from '../../workbench/host/protocol.ts';
import type { BrowserTransport } from '../../workbench/transport.ts';
import { CANCELLED, hostFailure } from './failures.ts';

const LOST = hostFailure(
  'The connection to Phaseline was lost. Run "phaseline serve" again and open the address that it prints; ' +
    'every edit shown as saved is safe.',
);

async function readReply(response: Response, { onProgress }: CallOptions): Promise<Reply<unknown>> {
  if (!response.ok || !response.body) return LOST;
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let reply: Reply<unknown> = LOST;
  let partLine = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const [first = '', ...rest] = chunk.value.split('\n');
    const lines = [partLine + first, ...rest];
    partLine = lines.pop() ?? '';
    for (const line of lines.filter(Boolean)) {
      const message = JSON.parse(line) as StreamMessage;
      if ('reply' in message) reply = message.reply;
      else onProgress?.(message.progress);
    }
  }
  return reply;
}

/** `pageUrl` holds the launch token, and every route is relative to it. */
export function httpTransport(pageUrl: string): BrowserTransport {
  let lastAccepted: Promise<unknown> = Promise.resolve();

  async function post<T>(route: string, body: string | File, options: CallOptions = {}): Promise<Reply<T>> {
    const signal = options.signal ?? null;
    // Requests travel on several connections. Each waits until the last was accepted, to keep their order.
    const accepted = lastAccepted.then(() =>
      fetch(new URL(route, pageUrl), { method: 'POST', body, signal }),
    );
    lastAccepted = accepted.catch(() => null);
    try {
      return (await readReply(await accepted, options)) as Reply<T>;
    } catch {
      return signal?.aborted ? CANCELLED : LOST;
    }
  }

  return {
    host: 'browser',
    call: (method, params, options) => post(`call/${method}`, JSON.stringify(params), options),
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
