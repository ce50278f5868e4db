import { execFileSync } from 'node:child_process';
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { expect, test } from 'vitest';
import { GlyphRuns } from '../../report/pdf/layout/glyph-runs.ts';
import { CONDENSED, Typeface } from '../../report/pdf/layout/typeface.ts';
import { wordsOf } from './reading.js';

const SIZE = 20;
const AT = [40, 100];

function newPage() {
  return new PDFDocument().font(new Typeface().face().file, SIZE);
}

async function wordsAfter(draw) {
  const pdf = newPage();
  draw(pdf);
  pdf.end();
  const input = await buffer(pdf);
  return wordsOf({ poppler: (tool, ...flags) => execFileSync(tool, flags, { input, encoding: 'utf8' }) })[0]
    .words;
}

test('kerned words and ligatures stand where PDFKit itself puts them', async () => {
  const text = 'AVATAR To Wave office 3.5 kPa';
  const options = { lineBreak: false, baseline: 'alphabetic', horizontalScaling: 100 * CONDENSED };
  const expected = await wordsAfter((pdf) => pdf.text(text, ...AT, options));
  const found = await wordsAfter((pdf) => new GlyphRuns(pdf).write(text, SIZE, AT));
  expect(expected).toHaveLength(6);
  expect(found).toEqual(
    expected.map(({ text: word, ...box }) => ({
      text: word,
      ...Object.fromEntries(Object.entries(box).map(([side, at]) => [side, expect.closeTo(at, 1)])),
    })),
  );
});

test('a mark that has to be placed over its letter is left to PDFKit', () => {
  expect(new GlyphRuns(newPage()).write('Q\u0307', SIZE, AT)).toBe(false);
});
