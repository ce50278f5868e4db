import type { LineAnalysis, Outline } from '../../core/analysis/types.ts';
import { newProject } from '../../core/project/defaults.ts';
import { applyEdits } from '../../core/project/edits.ts';
import type { Change, DocumentState, Failure, OpenProject } from '../../workbench/api.ts';

const NO_PROJECT = newProject();

/** The renderer's copy of the open project. It holds only what the workbench has saved. */
class OpenDocument {
  project = $state.raw(NO_PROJECT);
  /** Null while no project is open. */
  state = $state.raw<DocumentState | null>(null);
  /** Rises each time another project is opened. */
  opening = $state(0);
  /** Changes on their way to the file. */
  pending = $state(0);
  /** Those of them that undo or redo. */
  stepping = $state(0);
  /** Why the last change could not be written. */
  saveFailure = $state.raw<Failure | null>(null);

  /** When a keystroke was last sent, by `performance.now()`. */
  typedAt = -Infinity;
  /** The watched case after the last keystroke, which arrives ahead of its save. */
  preview = $state.raw<{ lineId: string; outlines: Outline[]; saved: boolean } | null>(null);
  /** What came with the last change, and so describes the project as it is. */
  analysis: LineAnalysis | null = null;

  readonly settings = $derived(this.project.settings);
  readonly lines = $derived(this.project.lines);
  readonly measurements = $derived(this.project.measurements);
  readonly units = $derived(this.settings.displayUnits);
  /** Rebuilt only when it proves wrong, since an edit seldom moves a line. */
  #places = new Map<string, number>();

  line(id: string) {
    const { lines } = this;
    const find = () => lines[this.#places.get(id) ?? -1];
    if (find()?.id !== id) this.#places = new Map(lines.map((line, index) => [line.id, index]));
    return find();
  }

  load(open: OpenProject | null): void {
    this.project = open?.project ?? NO_PROJECT;
    this.state = open?.state ?? null;
    this.saveFailure = null;
    this.analysis = this.preview = null;
    this.opening++;
  }

  apply({ state, edits, analysis }: Change): void {
    this.analysis = analysis ?? null;
    this.preview = this.preview?.saved === false ? { ...this.preview, saved: true } : null;
    this.project = applyEdits(this.project, edits);
    this.state = state;
    this.saveFailure = null;
  }
}

export const doc = new OpenDocument();
