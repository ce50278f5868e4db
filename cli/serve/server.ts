import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { toFailure } from '../../workbench/failure.ts';
import { SECURITY_HEADERS, type PageFile } from '../../workbench/host/page.ts';
import type { StreamMessage } from '../../workbench/host/protocol.ts';
import { confinedPath, findAction, type Action, type Served } from './actions.ts';
import { admit, readBody, Refusal } from './request.ts';
import { socketHost } from './socket.ts';

interface Site extends Served {
  page: Map<string, PageFile>;
}

/** Answers in lines of JSON. The caller cancels by closing the connection. */
async function stream(response: ServerResponse, action: Action): Promise<void> {
  const closed = new AbortController();
  response.on('close', () => {
    if (!response.writableEnded) closed.abort();
  });
  const line = (message: StreamMessage) => `${JSON.stringify(message)}\n`;
  response.writeHead(200, { ...SECURITY_HEADERS, 'Content-Type': 'application/x-ndjson' });
  // The first byte tells the caller that its call has its place in the order.
  response.write('\n');
  try {
    const reply = await action({
      signal: closed.signal,
      onProgress: (progress) => {
        if (!response.writableEnded) response.write(line({ progress }));
      },
    });
    response.end(line({ reply }));
  } catch (error) {
    response.end(line({ reply: { ok: false, failure: toFailure(error) } }));
  }
}

async function download(site: Site, handle: string): Promise<PageFile | undefined> {
  try {
    const path = confinedPath(site, handle);
    const name = encodeURIComponent(basename(path)).replaceAll("'", '%27');
    const headers = {
      ...SECURITY_HEADERS,
      'Content-Type': 'application/octet-stream',
      'Content-Disposition': `attachment; filename*=UTF-8''${name}`,
    };
    return { headers, bytes: await readFile(path) };
  } catch {
    return undefined;
  }
}

async function answer(site: Site, token: string, request: IncomingMessage, response: ServerResponse) {
  const { route, query } = admit(request, token);
  if (request.method === 'POST') {
    await stream(response, findAction(site, route, query, await readBody(request)));
    return;
  }
  if (request.method !== 'GET') throw new Refusal(405, 'Phaseline answers only GET and POST.');
  const file =
    route === '/files/download' ? await download(site, query.get('handle') ?? '') : site.page.get(route);
  if (!file) throw new Refusal(404, 'There is nothing at this address.');
  response.writeHead(200, file.headers).end(file.bytes);
}

function refuse(response: ServerResponse, error: unknown): void {
  const { status, message } =
    error instanceof Refusal ? error : new Refusal(400, 'The request was cut short.');
  const headers = { ...SECURITY_HEADERS, 'Content-Type': 'text/plain; charset=utf-8', Connection: 'close' };
  if (response.headersSent) response.destroy();
  else response.writeHead(status, headers).end(message);
}

export async function startServer(site: Site, port: number): Promise<{ url: string; close: () => void }> {
  const token = randomBytes(24).toString('hex');
  const server = createServer((request, response) => {
    answer(site, token, request, response).catch((error: unknown) => refuse(response, error));
  });
  const sockets = socketHost(site, token);
  server.on('upgrade', sockets.upgrade);
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch {
    throw new InputError(
      `Port ${port} is in use or not allowed. Give another --port, or none for a free one.`,
    );
  }
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`,
    close: () => {
      sockets.close();
      server.close();
      server.closeAllConnections();
    },
  };
}
