import type { FileHandle, FilePurpose, Progress, Reply } from '../api.ts';
import type { HostEvent } from '../transport.ts';

/** One line of the browser host's answer: any number of progress reports, then the reply. */
export type StreamMessage = { progress: Progress } | { reply: Reply<unknown> };

/** Where the browser host takes the page's calls, relative to the page. */
export const SOCKET_ROUTE = 'calls';

export type SocketAnswer = StreamMessage & { id: number };

/** A line to the workbench. An AbortSignal cannot cross it, so calls have ids. */
export interface CallBridge {
  call: (id: number, method: string, params: unknown) => Promise<Reply<unknown>>;
  cancel: (id: number) => void;
  onProgress: (listener: (id: number, progress: Progress) => void) => void;
}

/** What Electron's preload gives the page as `window.phaseline`. */
export interface DesktopBridge<DroppedFile> extends CallBridge {
  onEvent: (listener: (event: HostEvent) => void) => void;
  chooseProject: () => Promise<FileHandle | null>;
  chooseTarget: (purpose: FilePurpose, suggestedName: string) => Promise<FileHandle | null>;
  adoptDropped: (file: DroppedFile) => Promise<Reply<FileHandle>>;
}
