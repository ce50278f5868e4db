import { round, type PathShape, type Shape, type TextShape } from '../../../figures/drawing/shapes.ts';
import { rectangle } from '../../../figures/layers.ts';
import type { Point } from '../../../figures/types.ts';
import { GlyphRuns } from './glyph-runs.ts';
import { CONDENSED, type Typeface } from './typeface.ts';

const SHIFTS = { start: 0, middle: 0.5, end: 1 };
const TEXT = { lineBreak: false, baseline: 'alphabetic', horizontalScaling: 100 * CONDENSED } as const;

/** Draws shapes on the current page of a PDF, as vectors and text. */
export class Painter {
  readonly #pdf: PDFKit.PDFDocument;
  readonly #typeface: Typeface;
  readonly #runs: GlyphRuns;
  /** The fill that the last text left set, while nothing can have changed it. */
  #textColour: string | null = null;

  constructor(pdf: PDFKit.PDFDocument, typeface: Typeface) {
    this.#pdf = pdf;
    this.#typeface = typeface;
    this.#runs = new GlyphRuns(pdf);
    for (const { name, file } of [typeface.face(false), typeface.face(true)]) pdf.registerFont(name, file);
    pdf.on('pageAdded', () => (this.#textColour = null));
  }

  paint(shapes: readonly Shape[], origin: Point): void {
    for (const shape of shapes) {
      if (shape.kind === 'path') this.#path(shape, origin);
      else if (shape.kind === 'text') this.#text(shape, origin);
      else {
        const at: Point = [origin[0] + shape.at[0], origin[1] + shape.at[1]];
        if (shape.clip) {
          this.#pdf.save();
          this.#trace([rectangle(shape.clip.x, shape.clip.y)], true, at).clip();
        }
        this.paint(shape.shapes, at);
        if (shape.clip) {
          this.#pdf.restore();
          this.#textColour = null;
        }
      }
    }
  }

  /** In one write: PDFKit's `lineTo` allocates a buffer for every point. */
  #trace(paths: Point[][], closed: boolean, [left, top]: Point): PDFKit.PDFDocument {
    const step = ([x, y]: Point, index: number) =>
      `${round(left + x)} ${round(top + y)} ${index === 0 ? 'm' : 'l'}`;
    return this.#pdf.addContent(
      paths.map((path) => path.map(step).join(' ') + (closed ? ' h' : '')).join('\n'),
    );
  }

  #path({ paths, closed, fill, opacity = 1, stroke, width = 1, dash = [] }: PathShape, origin: Point): void {
    if (paths.length === 0) return;
    const pdf = this.#pdf.save();
    if (fill) pdf.fillColor(fill, opacity < 1 ? opacity : undefined);
    if (stroke) pdf.strokeColor(stroke).lineWidth(width);
    if (dash.length > 0) pdf.addContent(`[${dash.map(round).join(' ')}] 0 d`);
    this.#trace(paths, closed, origin);
    if (fill && stroke) pdf.fillAndStroke();
    else if (fill) pdf.fill();
    else pdf.stroke();
    pdf.restore();
  }

  #text({ at, text, colour, size, bold, anchor = 'start', turned }: TextShape, [left, top]: Point): void {
    if (!text) return;
    const [x, y] = [left + at[0], top + at[1]];
    const pdf = this.#pdf.font(this.#typeface.face(bold).name, size);
    if (colour !== this.#textColour) pdf.fillColor((this.#textColour = colour));
    const shift = anchor === 'start' ? 0 : SHIFTS[anchor] * this.#typeface.measure(text, size, bold);
    if (turned) pdf.save().rotate(-90, { origin: [x, y] });
    const printable = this.#typeface.printable(text, bold);
    if (!this.#runs.write(printable, size, [x - shift, y])) pdf.text(printable, x - shift, y, TEXT);
    if (turned) pdf.restore();
  }
}
