import { z } from 'zod';
import type { Analyser, Scope } from '../../core/analysis/analyse.ts';
import type { LineAnalysis, Outline } from '../../core/analysis/types.ts';
import { idField } from '../../core/fields/schemas.ts';
import type { Line } from '../../core/project/line-schema.ts';
import type { MeasurementSet } from '../../core/project/measurement-schema.ts';
import type { Settings } from '../../core/project/project-schema.ts';
import { regimeMapOptionsSchema, type RegimeMapOptions } from '../../figures/map/options.ts';
import { pick } from '../pick.ts';
import { lineBatch } from '../pool/chunks.ts';
import { task } from '../pool/task.ts';
import { batchCall, call, nothing, ofLine } from './call.ts';

const engine = () => import('../../core/analysis/analyse.ts');
const CHUNKS = { size: 16, label: 'Analysing lines' };

/** After an edit, a line's results, its margins and its maps are asked for in turn, so the worker keeps the last line. */
let latest: { key: string; analyse: Analyser } | undefined;

async function latestAnalyser() {
  const { analyserOf } = await engine();
  return (settings: Settings, line: Line, ...request: Parameters<Analyser>): LineAnalysis => {
    const key = JSON.stringify([settings, line]);
    if (latest?.key !== key) latest = { key, analyse: analyserOf(settings, line) };
    return latest.analyse(...request);
  };
}

/** With `preview`, the figures come first, as progress. */
export const analyseLine = task('analyseLine', async (report) => {
  const analyse = await latestAnalyser();
  const send = (outlines: Outline[]) => report({ done: 1, total: 2, label: 'Analysing the line', outlines });
  return (settings: Settings, line: Line, { preview, ...scope }: Scope & { preview?: boolean }) =>
    analyse(settings, line, scope, preview ? send : undefined);
});
export const summariseLines = lineBatch('summariseLines', CHUNKS, async () => (await engine()).summariseLine);
/** Fails, naming the line, if one cannot be analysed. */
export const analyseLines = lineBatch(
  'analyseLines',
  // Each worker costs memory, and one thread has to print all that they make.
  { ...CHUNKS, size: 8, mostAhead: 3 },
  async () => (await import('../../core/analysis/analyse-named.ts')).analyseNamed,
);

const listModels = task('listModels', async () => {
  const { ALL_MODELS } = await import('../../core/models.ts');
  return () => ALL_MODELS;
});

const drawMaps = task('drawMaps', async () => {
  const [analyse, { regimeMaps }] = await Promise.all([
    latestAnalyser(),
    import('../../figures/regime-map.ts'),
  ]);
  return (settings: Settings, line: Line, measurements: MeasurementSet[], options: RegimeMapOptions) =>
    regimeMaps(settings, line, analyse(settings, line), measurements, options);
});

export const analysisCalls = {
  models: call(nothing, (_, { pool, options }) => pool.run('results', listModels, [], options)),
  analyseLine: call(
    ofLine.extend({ caseId: idField.optional(), stations: z.boolean().optional() }),
    async ({ lineId, ...scope }, { documents, pool, options }) => {
      const { settings, lines } = await documents.snapshot();
      return pool.run('results', analyseLine, [settings, pick(lines, lineId, 'line'), scope], options);
    },
  ),
  summariseLines: batchCall(summariseLines),
  /** One figure per gravity case. */
  regimeMaps: call(
    ofLine.extend({ options: regimeMapOptionsSchema }),
    async ({ lineId, options: view }, { documents, pool, options }) => {
      const { settings, lines, measurements } = await documents.snapshot();
      const shown = view.measurements ? measurements : [];
      return pool.run('results', drawMaps, [settings, pick(lines, lineId, 'line'), shown, view], options);
    },
  ),
};
