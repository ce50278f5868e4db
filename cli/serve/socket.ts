// The page's calls. A request for each would cost a keystroke several milliseconds.
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type WebSocket } from 'ws';
import { z } from 'zod';
import { toFailure } from '../../workbench/failure.ts';
import { SOCKET_ROUTE, type SocketAnswer } from '../../workbench/host/protocol.ts';
import { callAction, type Served } from './actions.ts';
import { admit, BODY_LIMIT_BYTES, parseJson, Refusal } from './request.ts';

/** RFC 6455's code for a message that breaks the rules. */
const POLICY_VIOLATION = 1008;

/** One with no method cancels the call of that id. */
const messageSchema = z.object({
  id: z.int(),
  method: z.string().optional(),
  params: z.unknown().optional(),
});

function converse(served: Served, socket: WebSocket): void {
  const running = new Map<number, AbortController>();
  const send = (answer: SocketAnswer) => socket.send(JSON.stringify(answer));

  async function answer(id: number, method: string, params: unknown): Promise<void> {
    const controller = new AbortController();
    running.set(id, controller);
    try {
      const perform = callAction(served, method, params);
      const { signal } = controller;
      send({ id, reply: await perform({ signal, onProgress: (progress) => send({ id, progress }) }) });
    } catch (error) {
      send({ id, reply: { ok: false, failure: toFailure(error) } });
    }
    running.delete(id);
  }

  socket.on('message', (data: Buffer) => {
    try {
      const { id, method, params } = messageSchema.parse(parseJson(data));
      if (method === undefined) running.get(id)?.abort();
      else void answer(id, method, params);
    } catch {
      socket.close(POLICY_VIOLATION, 'That is not a call.');
    }
  });
  // The library closes a socket that fails.
  socket.on('error', () => undefined);
  socket.on('close', () => running.forEach((controller) => controller.abort()));
}

/** `upgrade` admits a socket on the same terms as a request. */
export function socketHost(served: Served, token: string) {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: BODY_LIMIT_BYTES });
  return {
    upgrade: (request: IncomingMessage, connection: Duplex, head: Buffer): void => {
      try {
        if (admit(request, token).route !== `/${SOCKET_ROUTE}`)
          throw new Refusal(404, 'There is nothing at this address.');
        sockets.handleUpgrade(request, connection, head, (socket) => converse(served, socket));
      } catch (error) {
        const status = error instanceof Refusal ? error.status : 400;
        connection.on('error', () => undefined);
        connection.end(`HTTP/1.1 ${String(status)} Refused\r\nConnection: close\r\n\r\n`, () =>
          connection.destroy(),
        );
      }
    },
    close: (): void => sockets.clients.forEach((socket) => socket.terminate()),
  };
}
