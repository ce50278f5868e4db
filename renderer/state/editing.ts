import type { Edit } from '../../core/project/edits.ts';
import type { Line } from '../../core/project/line-schema.ts';
import type { Project, Settings } from '../../core/project/project-schema.ts';
import type { Change, Failure, Progress, Reply } from '../../workbench/api.ts';
import { doc } from './document.svelte.ts';
import { call } from './host.ts';
import { notices, notifyFailure } from './notices.svelte.ts';
import { settingsEdits } from './settings-edits.ts';
import { openFields, typing } from './typing.svelte.ts';
import { view } from './view.svelte.ts';

export interface EditOptions {
  /** Consecutive edits with the same key are one undo step. */
  mergeKey?: string;
  /** The caller shows a refusal itself, so no notice is raised. */
  quiet?: boolean;
  /** It takes back the earlier edits with its `mergeKey`. */
  restores?: boolean;
}

let queue: Promise<unknown> = Promise.resolve();

/** Resolves when all typing has ended, and every change asked for so far has been answered. */
export const settled = (): Promise<unknown> => typing.finish().then(() => queue);

/** Runs changes one at a time, so that each starts from the project as the one before left it. */
export function change(send: () => Promise<Reply<Change>> | null, quiet = false): Promise<Failure | null> {
  const outcome = queue
    .then(async () => {
      const reply = await send();
      if (!reply) return null;
      if (reply.ok) {
        doc.apply(reply.value);
        notices.keep(({ action }) => !action);
        return null;
      }
      doc.preview = null;
      if (reply.failure.kind !== 'input') doc.saveFailure = reply.failure;
      else if (!quiet) notifyFailure(reply.failure);
      return reply.failure;
    })
    .finally(() => doc.pending--);
  // Last, so that the change is sent before the page is redrawn.
  doc.pending++;
  queue = outcome.catch(() => null);
  return outcome;
}

/**
 * One undo step. Resolves to the refusal, or to null once it is saved. All but a keystroke waits for typing to end, so
 * that `plan` never sees a half-typed value.
 */
export async function edit(
  label: string,
  plan: (project: Project) => Edit[],
  { quiet, mergeKey }: EditOptions = {},
): Promise<Failure | null> {
  if (mergeKey) doc.typedAt = performance.now();
  else if (openFields.size > 0) await typing.finish();
  return change(() => {
    const edits = plan(doc.project);
    if (edits.length === 0) return null;
    const watch = view.watched;
    // A keystroke's figures do not wait for the disk, which can take a tenth of a second to sync.
    const onProgress = ({ outlines }: Progress) => {
      if (watch && outlines) doc.preview = { lineId: watch.lineId, outlines, saved: false };
    };
    return call(
      'edit',
      { label, edits, watch, ...(mergeKey && { mergeKey, preview: true }) },
      { onProgress },
    );
  }, quiet);
}

export function editLines(
  ids: readonly string[],
  label: string,
  update: (line: Line) => Line,
  options?: EditOptions,
) {
  const editOf = (id: string): Edit[] => {
    const before = doc.line(id);
    const line = before && update(before);
    return line && line !== before ? [{ op: 'putLine', line }] : [];
  };
  return edit(label, () => ids.flatMap(editOf), options);
}

export const editLine = (id: string, label: string, update: (line: Line) => Line, options?: EditOptions) =>
  editLines([id], label, update, options);

export function editSettings(label: string, update: (settings: Settings) => Settings, options?: EditOptions) {
  return edit(label, (project) => settingsEdits(project, update(project.settings)), options);
}
