import { z } from 'zod';
import type { LineAnalysis } from '../../core/analysis/types.ts';
import { idField as id } from '../../core/fields/schemas.ts';
import { LIMITS } from '../../core/limits.ts';
import type { Edit } from '../../core/project/edits.ts';
import type { Project } from '../../core/project/project-schema.ts';
import type { Change } from '../api.ts';
import type { UncheckedEdit } from '../document/validate-edits.ts';
import { analyseLine } from './analysis.ts';
import { call, ids, nothing, ofCase, type Context } from './call.ts';

/** The longest that an edit's reply waits for its analysis. */
const QUICK_MS = 60;
/** A longer route would miss that time, and its abandoned analysis would hold up the one that replaces it. */
const QUICK_ELEMENTS = 30;

const index = z.int().min(0).optional();

/** The outline only: the contents may be large, and are validated off the main thread. */
const editOutline = z.discriminatedUnion('op', [
  z.object({ op: z.literal('setSettings'), settings: z.unknown() }),
  z.object({ op: z.literal('putLine'), line: z.unknown(), index }),
  z.object({ op: z.literal('deleteLine'), id }),
  z.object({ op: z.literal('orderLines'), ids }),
  z.object({ op: z.literal('putMeasurements'), set: z.unknown(), index }),
  z.object({ op: z.literal('deleteMeasurements'), id }),
  z.object({ op: z.literal('orderMeasurements'), ids }),
]) as z.ZodType<UncheckedEdit, Edit>;

const editParams = z.object({
  label: z.string().max(1000),
  // Enough to replace every line of the largest project.
  edits: z.array(editOutline).max(3 * LIMITS.lines),
  /** Consecutive edits with the same key, as in typing, are one undo step. */
  mergeKey: z.string().optional(),
  /** The case in view. */
  watch: ofCase.optional(),
  /** Its figures come as progress, without waiting for the save. */
  preview: z.boolean().optional(),
});

/** Nothing for a line that is slow or refused: the edit stands, and `analyseLine` will say the rest. */
async function quickAnalysis(
  { pool, options: { onProgress } }: Context,
  { settings, lines }: Project,
  { watch, preview }: z.output<typeof editParams>,
) {
  const line = lines.find(({ id }) => id === watch?.lineId);
  if (!line || line.route.length > QUICK_ELEMENTS) return null;
  const scope = { caseId: watch?.caseId, stations: false, preview };
  return pool
    .run('results', analyseLine, [settings, line, scope], {
      signal: AbortSignal.timeout(QUICK_MS),
      onProgress,
    })
    .catch(() => null);
}

export const editingCalls = {
  edit: call(editParams, async (params, context): Promise<Change> => {
    const { label, edits, mergeKey } = params;
    const { documents } = context;
    let analysing: Promise<LineAnalysis | null> = Promise.resolve(null);
    const change = await documents.enqueue(() =>
      documents.document.edit(label, edits, mergeKey, (project) => {
        analysing = quickAnalysis(context, project, params);
      }),
    );
    const analysis = await analysing;
    return analysis ? { ...change, analysis } : change;
  }),
  undo: call(nothing, (_, { documents }) => documents.enqueue(() => documents.document.step('undo'))),
  redo: call(nothing, (_, { documents }) => documents.enqueue(() => documents.document.step('redo'))),
};
