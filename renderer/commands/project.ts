import type { FileHandle, OpenProject, Reply } from '../../workbench/api.ts';
import OpenDialog from '../dialogs/OpenDialog.svelte';
import { showDialog } from '../state/dialogs.svelte.ts';
import { doc } from '../state/document.svelte.ts';
import { change, settled } from '../state/editing.ts';
import { chooseTarget } from '../state/files.ts';
import { call, transport } from '../state/host.ts';
import { notices, notify, notifyFailure } from '../state/notices.svelte.ts';
import { typing } from '../state/typing.svelte.ts';
import { view } from '../state/view.svelte.ts';

/** Puts another project in the window, once all that was typed into this one is saved. */
async function replaceProject(load: () => Promise<Reply<OpenProject | null>>): Promise<void> {
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  await settled();
  const reply = await load();
  if (!reply.ok) {
    notifyFailure(reply.failure);
    return;
  }
  // Reading a large project and drawing it would hold the page too long as one task.
  await new Promise((resolve) => setTimeout(resolve));
  notices.keep(() => false);
  typing.reset();
  view.ticked = [];
  view.show('overview');
  doc.load(reply.value);
}

export const resumeProject = () => replaceProject(() => call('current', {}));
export const newProject = () => replaceProject(() => call('newProject', {}));
export const closeProject = () => replaceProject(() => call('close', {}));
export const reloadProject = () => replaceProject(() => call('reload', {}));
export const openFile = ({ handle }: FileHandle) => replaceProject(() => call('open', { handle }));

export async function openExample(id: string): Promise<void> {
  await replaceProject(() => call('openExample', { id }));
  const [first, second] = doc.lines;
  if (first && !second) view.showLine(first.id);
}

export async function chooseAndOpen(): Promise<void> {
  const file = await (transport.host === 'desktop'
    ? transport.chooseProject()
    : showDialog(OpenDialog, { host: transport }));
  if (file) await openFile(file);
}

export async function openDropped(file: File): Promise<void> {
  const reply = await transport.adoptDropped(file);
  if (reply.ok) await openFile(reply.value);
  else notifyFailure(reply.failure);
}

/** The project's name as a file would have it, without the extension. */
export const projectName = (): string =>
  doc.state?.fileName?.replace(/\.phaseline$/i, '') ?? (doc.settings.title.trim() || 'Untitled');

export async function saveAs(): Promise<void> {
  const target = await chooseTarget('project', projectName());
  if (!target) return;
  await settled();
  const reply = await call('saveAs', { handle: target.handle });
  if (!reply.ok) {
    notifyFailure(reply.failure);
    return;
  }
  doc.apply({ state: reply.value, edits: [] });
  typing.retry();
  notify(`Saved as ${target.name}. Every edit from now on goes straight into it.`);
}

/** Undo or redo. Refused text is the latest thing the user did, so undo takes that back first. */
export async function stepHistory(direction: 'undo' | 'redo'): Promise<void> {
  const refusedOnly = direction === 'undo' && typing.invalid;
  if (refusedOnly) await typing.finish();
  typing.reset();
  if (refusedOnly) return;
  doc.stepping++;
  await change(() => (doc.state?.[direction] ? call(direction, {}) : null)).finally(() => doc.stepping--);
}

/** The notice goes with the next change, so its button can only undo this one. */
export function offerUndo(message: string): void {
  notify(message, 'info', { label: 'Undo', run: () => stepHistory('undo') });
}
