import { round } from '../../../figures/drawing/shapes.ts';
import type { Point } from '../../../figures/types.ts';
import { CONDENSED } from './typeface.ts';

/** What PDFKit 0.21 keeps of the current font, which its types omit. Lengths are in thousandths of the size. */
interface EmbeddedFont {
  id: string;
  ref: () => unknown;
  encode: (
    text: string,
  ) => [glyphs: string[], { xAdvance: number; advanceWidth: number; xOffset: number; yOffset: number }[]];
}

/** The operand of TJ: glyphs, and the kerning between them. Null where a mark has to be moved off the line. */
function runOf(font: EmbeddedFont, text: string): string | null {
  const [glyphs, positions] = font.encode(text);
  if (positions.some(({ xOffset, yOffset }) => xOffset !== 0 || yOffset !== 0)) return null;
  const kerned = positions.map(({ xAdvance, advanceWidth }, index) =>
    xAdvance === advanceWidth ? glyphs[index] : `${glyphs[index] ?? ''}> ${round(advanceWidth - xAdvance)} <`,
  );
  return `[<${kerned.join('')}>]`;
}

/**
 * Writes text in the current font and fill. PDFKit's own `text` lays a string out three times and makes ten
 * writes of it, which is over half the time that a long report takes to bind.
 */
export class GlyphRuns {
  readonly #pdf: PDFKit.PDFDocument;
  readonly #known = new Map<string, string | null>();

  constructor(pdf: PDFKit.PDFDocument) {
    this.#pdf = pdf;
  }

  /** False, with nothing written, for a text that needs more than kerning. */
  write(text: string, size: number, [x, y]: Point): boolean {
    const { _font: font } = this.#pdf as unknown as { _font: EmbeddedFont };
    const key = `${font.id} ${text}`;
    let run = this.#known.get(key);
    if (run === undefined) this.#known.set(key, (run = runOf(font, text)));
    if (run === null) return false;
    (this.#pdf.page.fonts as Record<string, unknown>)[font.id] ??= font.ref();
    // The page's y axis points down.
    const matrix = `${String(CONDENSED)} 0 0 -1 ${round(x)} ${round(y)}`;
    this.#pdf.addContent(`BT /${font.id} ${round(size)} Tf ${matrix} Tm ${run} TJ ET`);
    return true;
  }
}
