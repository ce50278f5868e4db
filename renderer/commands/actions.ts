import { tick } from 'svelte';
import type { CommandId } from '../../workbench/commands.ts';
import ExportReportDialog from '../dialogs/ExportReportDialog.svelte';
import ExportTableDialog from '../dialogs/ExportTableDialog.svelte';
import ShortcutsDialog from '../dialogs/ShortcutsDialog.svelte';
import { dialogs, showDialog } from '../state/dialogs.svelte.ts';
import { doc } from '../state/document.svelte.ts';
import { focusField } from '../state/focus-field.ts';
import { theme } from '../state/theme.svelte.ts';
import { typing } from '../state/typing.svelte.ts';
import { view } from '../state/view.svelte.ts';
import { importTable } from './import.ts';
import { addLine, deleteLines, duplicateLines, moveLines } from './lines.ts';
import { chooseAndOpen, closeProject, newProject, saveAs, stepHistory } from './project.ts';

const isOpen = () => doc.state !== null;
const hasLines = () => doc.lines.length > 0;
const hasSelection = () => view.selection.length > 0;

async function find(): Promise<void> {
  view.show('overview');
  await tick();
  document.querySelector<HTMLInputElement>('main input[type="search"]')?.select();
}

const ACTIONS: Record<CommandId, { run: () => unknown; when?: () => boolean }> = {
  newProject: { run: newProject },
  open: { run: chooseAndOpen },
  saveAs: { run: saveAs, when: isOpen },
  importLines: { run: () => importTable('lines') },
  importMeasurements: { run: () => importTable('points'), when: isOpen },
  exportTable: { run: () => showDialog(ExportTableDialog, {}), when: hasLines },
  exportReport: { run: () => showDialog(ExportReportDialog, {}), when: hasLines },
  close: { run: closeProject, when: isOpen },
  undo: { run: () => stepHistory('undo'), when: () => Boolean(doc.state?.undo) || typing.unsettled },
  redo: { run: () => stepHistory('redo'), when: () => Boolean(doc.state?.redo) || doc.stepping > 0 },
  find: { run: find, when: hasLines },
  newLine: { run: addLine, when: isOpen },
  duplicateLines: { run: duplicateLines, when: hasSelection },
  deleteLines: { run: deleteLines, when: hasSelection },
  moveUp: { run: () => moveLines(-1), when: hasSelection },
  moveDown: { run: () => moveLines(1), when: hasSelection },
  overview: { run: () => view.show('overview'), when: () => isOpen() || view.page !== 'overview' },
  inputs: { run: () => focusField('name'), when: () => view.page === 'line' },
  results: { run: () => document.getElementById('results')?.focus(), when: () => view.page === 'line' },
  settings: { run: () => view.show('settings'), when: isOpen },
  measurements: { run: () => view.show('measurements'), when: isOpen },
  toggleTheme: { run: () => theme.toggle() },
  models: { run: () => view.show('models') },
  shortcuts: { run: () => showDialog(ShortcutsDialog, {}) },
};

export const canRun = (id: CommandId): boolean => ACTIONS[id].when?.() ?? true;

/** Does nothing behind a dialog, or when the command does not apply. */
export function runCommand(id: CommandId): void {
  if (dialogs.open.length === 0 && canRun(id)) ACTIONS[id].run();
}

/** The attributes of a button that runs a command. */
export const commandButton = (id: CommandId) => ({ disabled: !canRun(id), onclick: () => runCommand(id) });
