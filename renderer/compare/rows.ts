import { governingChecks, governingOutcome } from '../../core/analysis/governing.ts';
import type { Outcome } from '../../core/analysis/types.ts';
import type { Settings } from '../../core/project/project-schema.ts';
import type { Compared } from '../../core/studies/compare.ts';
import { geometryOf } from '../../core/tubes/section.ts';
import { formatValue, type QuantityKind, type Units } from '../../core/units/format.ts';
import { systemOf } from '../../core/units/kinds.ts';
import { significant } from '../../core/significant.ts';
import { formatCheck } from '../../core/wording/checks.ts';
import { formatMargin, percent, SLUG_LOADS, stateLabel } from '../../core/wording/results.ts';

export interface Cell {
  text: string;
  /** Beside the value: how it differs from the first column's, or the limit that it is held to. */
  detail?: string;
  /** The most favourable of its row, or over its limit. */
  tone?: 'best' | 'broken';
}

export interface Row {
  name: string;
  cells: Cell[];
}

type Value = number | null | undefined;

const NONE = '–';
/** A value more than this many times another is told as a factor, not in per cent. */
const MANY_TIMES = 3;

export const differs = ({ cells }: Row): boolean => new Set(cells.map(({ text }) => text)).size > 1;

function changeFrom(first: Value, value: Value): string {
  if (!first || first < 0 || typeof value !== 'number' || value < 0) return '';
  const ratio = value / first;
  return ratio > MANY_TIMES
    ? `×${significant(ratio, 2)}`
    : `${ratio > 1 ? '+' : '−'}${percent(Math.abs(ratio - 1))}`;
}

/** Marks the cells that read as the lowest in `costs` does, unless all that have one do. */
function withBest(cells: Cell[], costs: Value[]): Cell[] {
  const known = costs.filter((cost) => typeof cost === 'number');
  const best = cells[costs.indexOf(Math.min(...known))]?.text;
  const isBest = ({ text }: Cell) => text === best;
  if (cells.filter(isBest).length === known.length) return cells;
  return cells.map((cell) => (isBest(cell) ? { tone: 'best', ...cell } : cell));
}

/** Unknown unless every case and gravity has a solution. */
function largest({ outcomes }: Compared, of: (outcome: Outcome) => Value): Value {
  const values = outcomes.flatMap((outcome) => of(outcome) ?? []);
  return values.length > 0 && outcomes.every(({ status }) => status === 'ok') ? Math.max(...values) : null;
}

function marginRows(columns: Compared[], settings: Settings, units: Units): Row[] {
  const checks = columns.map(({ outcomes }) => governingChecks(outcomes).map(({ check }) => check));
  const labels = new Map(checks.flat().map(({ rule, label }) => [rule, label]));
  return [...labels].map(([id, name]) => {
    const row = checks.map((own) => own.find(({ rule }) => rule === id));
    const cells = row.map((check): Cell => {
      if (!check) return { text: NONE };
      const detail = `${check.side} ${formatCheck(check, check.limit, settings, units)}`;
      return { text: formatMargin(check), detail, ...(check.used > 1 && { tone: 'broken' }) };
    });
    return {
      name,
      cells: withBest(
        cells,
        row.map((check) => check?.used),
      ),
    };
  });
}

/** The rows of a comparison under their headings, without those that no column has. */
export function comparisonOf(columns: Compared[], settings: Settings, units: Units): [string, Row[]][] {
  /** `sign` is 1 where less is better, -1 where more is, and 0 where neither is. */
  function numbers(
    name: string,
    kind: QuantityKind,
    of: (column: Compared) => Value,
    sign = 1,
    shownIn = units,
  ): Row {
    const values = columns.map(of);
    const texts = values.map((value) => formatValue(kind, value ?? null, shownIn));
    const cells = texts.map((text, index) => ({
      text,
      detail: text === texts[0] ? '' : changeFrom(values[0], values[index]),
    }));
    return {
      name,
      cells: sign
        ? withBest(
            cells,
            values.map((value) => value && sign * value),
          )
        : cells,
    };
  }
  const highest = (name: string, kind: QuantityKind, of: (outcome: Outcome) => Value, sign = 1) =>
    numbers(name, kind, (column) => largest(column, of), sign);
  const words = (name: string, of: (outcomes: Outcome[]) => string): Row => ({
    name,
    cells: columns.map(({ outcomes }) => ({ text: (outcomes.length > 0 && of(outcomes)) || NONE })),
  });

  const groups: Record<string, Row[]> = {
    'Margin to each limit': marginRows(columns, settings, units),
    'Pressure, at its highest': [
      highest('Design drop', 'pressureDifference', ({ designDrop }) => designDrop),
      highest('Best estimate', 'pressureDifference', ({ pressureDrop }) => pressureDrop?.total),
      highest('Start-up', 'pressureDifference', ({ startUpPressure }) => startUpPressure),
      words('Governing case', (outcomes) => {
        const governing = governingOutcome(outcomes);
        return `${governing.case}, ${governing.gravityName}`;
      }),
      words('Governing state', (outcomes) => governingOutcome(outcomes).governingState ?? ''),
    ],
    Tube: [
      numbers('Bore', 'diameter', ({ section }) => geometryOf(section).diameter, 0),
      numbers('Dry mass', 'mass', ({ tube }) => tube?.dryMass),
      numbers('Wet mass', 'mass', ({ tube }) => tube?.wetMass),
      numbers(
        'Working pressure',
        'pressureDifference',
        ({ tube }) => tube?.workingPressure,
        -1,
        systemOf(units),
      ),
    ],
    Regimes: settings.gravityCases.map(({ id, name }) =>
      words(name, (outcomes) =>
        [...new Set(outcomes.filter(({ gravityId }) => gravityId === id).map(stateLabel))].join(', '),
      ),
    ),
    'Slugs, at their worst': SLUG_LOADS.map(([key, name, kind]) =>
      highest(name, kind, ({ worstSlugs }) => worstSlugs?.[key], key === 'frequency' ? 0 : 1),
    ),
  };
  const isGiven = ({ cells }: Row) => cells.some(({ text }) => text !== NONE);
  return Object.entries(groups)
    .map(([title, rows]): [string, Row[]] => [title, rows.filter(isGiven)])
    .filter(([, rows]) => rows.length > 0);
}
