import { drawLegend, drawParagraphs, drawRow, stacked } from './drawing/panels.ts';
import { drawInFrame } from './drawing/plot.ts';
import { moved, round } from './drawing/shapes.ts';
import { FONT_SIZE, textWidth, type Frame } from './frame.ts';
import { chunks, notesOf } from './layers.ts';
import { paint } from './palette.ts';
import { element, textElement } from './svg/elements.ts';
import { shapeToSvg } from './svg/marks.ts';
import type { Figure, Plot, Theme } from './types.ts';

export interface SvgOptions {
  /** Of the whole drawing. */
  width: number;
  /** Of one figure with its title. The legend and the notes add to the drawing's height. */
  height: number;
  /** Figures to a row; 2 unless there is only one. */
  columns?: number;
  /** Strokes and markers scale with it. About 7 suits a printed page measured in points. */
  fontSize?: number;
  theme?: Theme;
  /** False leaves the notes to a caption. */
  notes?: boolean;
}

const BOLD_WIDTH = 1.13;

const measure = (text: string, size: number, bold = false): number =>
  textWidth(text, size) * (bold ? BOLD_WIDTH : 1);

/** The elements of an `svg` for one plot alone, each different from the rest. `id` must be unique in the document. */
export function plotToSvg(plot: Plot, frame: Frame, theme: Theme, id: string): string[] {
  const shapes = drawInFrame(plot, frame, { theme, fontSize: FONT_SIZE, measure });
  return [...new Set(shapes.map((shape) => shapeToSvg(shape, id)))];
}

/** One figure, or several in a grid over one legend. */
export function figureToSvg(drawn: Figure | readonly Figure[], options: SvgOptions): string {
  const figures = [drawn].flat();
  const {
    width,
    height,
    columns = Math.min(figures.length, 2),
    theme = 'light',
    fontSize = FONT_SIZE,
  } = options;
  const pen = { theme, fontSize, measure };
  const margin = fontSize / 2;
  const inner = width - 2 * margin;
  const drawing = stacked([
    ...chunks(figures, columns).map((row) => drawRow(row, [inner / columns, height], pen)),
    drawLegend(figures, inner, pen),
    drawParagraphs(options.notes === false ? [] : notesOf(figures), inner, pen),
  ]);
  const size = { width, height: Math.ceil(drawing.height + 2 * margin) };
  const content = [
    textElement('title', figures.map(({ title }) => title).join(', ')),
    textElement('desc', figures.map(({ summary }) => summary).join(' ')),
    element('rect', { ...size, fill: paint('paper', theme) }),
    shapeToSvg(moved([margin, margin], drawing.shapes)),
  ];
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      ...size,
      viewBox: `0 0 ${round(size.width)} ${round(size.height)}`,
      'font-family': 'DejaVu Sans, Verdana, sans-serif',
      'stroke-linejoin': 'round',
    },
    content.join(''),
  );
}
