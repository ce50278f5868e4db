import { z } from 'zod';
import { sectionSchema } from '../../core/tubes/section.ts';
import { validateLine } from '../../core/project/validate.ts';
import { lineBatch } from '../pool/chunks.ts';
import { batchCall, lineCall, ofLine } from './call.ts';

const engine = () => import('../../core/sizing/size.ts');

export const sizeLines = lineBatch(
  'sizeLines',
  { size: 2, label: 'Sizing lines' },
  async () => (await engine()).summariseSizing,
);

export const shortlistLines = lineBatch(
  'shortlistLines',
  { size: 4, label: 'Sizing lines' },
  async () => (await engine()).shortlistSizing,
);

export const sizingCalls = {
  /** With `shortlist`, the candidates are those of `shortlistLines`. */
  sizeLine: lineCall(
    'sizeLine',
    'studies',
    ofLine.extend({ shortlist: z.boolean().optional() }),
    async (settings, line, { shortlist }) => (await engine()).sizeLine(settings, line, { shortlist }),
  ),
  sizeLines: batchCall(sizeLines),
  /** The same decisions, with only the recommended tube and its runners-up as candidates, unless every tube fails. */
  shortlistLines: batchCall(shortlistLines),
  suggestRemedies: lineCall('suggestRemedies', 'studies', ofLine, async (settings, line) =>
    (await import('../../core/sizing/remedies.ts')).suggestRemedies(settings, line),
  ),
  /** For `section`, or for the line's own when it is null. */
  operatingWindow: lineCall(
    'operatingWindow',
    'studies',
    ofLine.extend({ section: sectionSchema.options[0].nullable() }),
    async (settings, line, { section }) => {
      const { operatingWindow } = await import('../../core/sizing/window.ts');
      return operatingWindow(settings, section ? validateLine({ ...line, section }, settings) : line);
    },
  ),
};
