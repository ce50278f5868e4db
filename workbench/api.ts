// What the renderer knows of the workbench. Each call's own types come from its definition, in calls/.
import type { LineAnalysis, Outline } from '../core/analysis/types.ts';
import type { Progress as Steps } from '../core/progress.ts';
import type { Edit } from '../core/project/edits.ts';
import type { Project } from '../core/project/project-schema.ts';
import type { TableSource } from '../spreadsheets/types.ts';

export type { Method, Params, Result } from './calls/signatures.ts';
export type { TableSource };

/** A file that the user chose through the host. The renderer holds the handle and never names a path. */
export interface FileHandle {
  handle: string;
  name: string;
}

export interface DocumentState {
  /** Null while the project is untitled; it is saved all the same, in the app's own folder. */
  fileName: string | null;
  readOnly: boolean;
  /** Rises with every change. */
  version: number;
  /** The labels of the steps that undo and redo would take. */
  undo: string | null;
  redo: string | null;
}

export interface OpenProject {
  state: DocumentState;
  project: Project;
}

/** What a change did: apply `edits` to the copy in hand. */
export interface Change {
  state: DocumentState;
  edits: Edit[];
  /** The watched case after the change, without stations, when that was quick to work out. It saves a call. */
  analysis?: LineAnalysis;
}

export interface StartScreen {
  appVersion: string;
  /** Recent files, and untitled projects that hold work. */
  recent: (FileHandle & { detail: string; untitled: boolean })[];
  examples: { id: string; title: string; description: string }[];
}

export type FilePurpose = 'project' | 'pdf' | 'csv' | 'xlsx' | 'json' | 'svg' | 'png';

export interface SavedFile {
  name: string;
  /** Things to tell the user, such as characters that the report's font lacks. */
  notices: string[];
}

export interface Progress extends Steps {
  /** From an edit that asked for a preview: the watched case as it will be once the edit is saved. */
  outlines?: Outline[];
}

export interface CallOptions {
  onProgress?: (progress: Progress) => void;
  signal?: AbortSignal;
}

/** How a failure crosses to the renderer. The message is fit to show. */
export interface Failure {
  kind: 'input' | 'file' | 'cancelled' | 'internal';
  message: string;
  field: string | null;
}

export type Reply<T> = { ok: true; value: T } | { ok: false; failure: Failure };
