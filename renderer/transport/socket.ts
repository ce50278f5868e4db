import type { Progress, Reply } from '../../workbench/api.ts';
import type { CallBridge, SocketAnswer } from '../../workbench/host/protocol.ts';

/** Calls over a WebSocket, which is opened at the first, and again after it has closed. */
export function socketBridge(url: string): CallBridge {
  const waiting = new Map<number, PromiseWithResolvers<Reply<unknown>>>();
  let report: (id: number, progress: Progress) => void = () => undefined;
  let socket: WebSocket | null = null;

  function open(): WebSocket {
    const opened = new WebSocket(url);
    opened.onmessage = ({ data }: MessageEvent<string>) => {
      const answer = JSON.parse(data) as SocketAnswer;
      if ('progress' in answer) {
        report(answer.id, answer.progress);
        return;
      }
      waiting.get(answer.id)?.resolve(answer.reply);
      waiting.delete(answer.id);
    };
    opened.onclose = () => {
      socket = null;
      for (const { reject } of waiting.values()) reject(new Error('the socket closed'));
      waiting.clear();
    };
    return opened;
  }

  function send(message: object): void {
    const text = JSON.stringify(message);
    const through = (socket ??= open());
    if (through.readyState === WebSocket.OPEN) through.send(text);
    else through.addEventListener('open', () => through.send(text));
  }

  return {
    call(id, method, params) {
      const answer = Promise.withResolvers<Reply<unknown>>();
      waiting.set(id, answer);
      send({ id, method, params });
      return answer.promise;
    },
    cancel: (id) => send({ id }),
    onProgress: (listener) => (report = listener),
  };
}
