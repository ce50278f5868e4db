import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { create, type Font } from 'fontkit';

/** DejaVu Sans at this share of its width is DejaVu Sans Condensed, which suits dense tables. */
export const CONDENSED = 0.9;
const REPLACEMENT = '\ufffd';
const MOST_NAMED = 20;
const RIGHT_TO_LEFT = /[\p{Script=Hebrew}\p{Script=Arabic}\p{Script=Nko}]/u;

interface Face {
  name: string;
  file: Buffer;
  font: Font;
  /** Of the texts and the pairs of letters met so far, at a size of 1. */
  widths: Map<string, number>;
  pairs: Map<string, number>;
}

/** Kept between reports, for the pairs that they have measured. */
const fonts = new Map<string, Omit<Face, 'widths'>>();

function load(name: string): Face {
  let known = fonts.get(name);
  if (!known) {
    const file = readFileSync(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`));
    fonts.set(name, (known = { name, file, font: create(file) as Font, pairs: new Map([['', 0]]) }));
  }
  return { ...known, widths: new Map() };
}

/** Shaping is slow, so text is measured from its pairs of letters, each shaped once for its kerning. */
function advanceOf({ font, pairs }: Face, letters: string): number {
  const advance = pairs.get(letters) ?? font.layout(letters).advanceWidth / font.unitsPerEm;
  pairs.set(letters, advance);
  return advance;
}

const codeOf = (character: string): number => character.codePointAt(0) ?? 0;

const describe = (character: string): string =>
  `${character.toWellFormed()} (U+${codeOf(character).toString(16).toUpperCase().padStart(4, '0')})`;

/** The report's fonts. It measures text, and keeps note of what they cannot print. */
export class Typeface {
  readonly #regular = load('DejaVuSans');
  readonly #bold = load('DejaVuSans-Bold');
  readonly #missing = new Set<string>();
  #rightToLeft = false;

  face(bold = false): Face {
    return bold ? this.#bold : this.#regular;
  }

  /** The text as it will print: what cannot be seen is dropped, and what the font lacks is replaced. */
  printable(text: string, bold = false): string {
    if (!/[^ -~]/.test(text)) return text;
    this.#rightToLeft ||= RIGHT_TO_LEFT.test(text);
    const { font } = this.face(bold);
    return text
      .normalize('NFC')
      .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
      .replace(/[\s\p{Cc}]/gu, ' ')
      .replace(/[^ -~]/gu, (character) => {
        if (font.hasGlyphForCodePoint(codeOf(character))) return character;
        this.#missing.add(character);
        return REPLACEMENT;
      });
  }

  readonly measure = (text: string, size: number, bold = false): number => {
    const face = this.face(bold);
    let width = face.widths.get(text);
    if (width === undefined) {
      width = 0;
      let previous = '';
      for (const character of this.printable(text, bold)) {
        width += advanceOf(face, previous + character) - advanceOf(face, previous);
        previous = character;
      }
      face.widths.set(text, width);
    }
    return width * size * CONDENSED;
  };

  /** For the user, about all the text met so far. */
  notices(): string[] {
    const notices: string[] = [];
    const named = [...this.#missing].sort().slice(0, MOST_NAMED).map(describe);
    const more =
      this.#missing.size > MOST_NAMED ? ` and ${String(this.#missing.size - MOST_NAMED)} more` : '';
    if (named.length > 0)
      notices.push(
        `The report’s font lacks ${named.join(', ')}${more}. Each prints as ${REPLACEMENT}; use other characters where the name must be read.`,
      );
    if (this.#rightToLeft)
      notices.push(
        'Words in a right-to-left script print in left-to-right order. Check those names in the report.',
      );
    return notices;
  }
}
