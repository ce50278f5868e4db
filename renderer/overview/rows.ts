import { governingOutcome } from '../../core/analysis/governing.ts';
import { SEVERITY } from '../../core/rules/finding.ts';
import type { Check, LineSummary, Outcome, Verdict } from '../../core/analysis/types.ts';
import { fluidsLabel } from '../../core/project/labels.ts';
import type { Line } from '../../core/project/line-schema.ts';
import type { Settings } from '../../core/project/project-schema.ts';
import { tightestOf } from '../../core/rules/rule.ts';
import { geometryOf } from '../../core/tubes/section.ts';
import type { Family } from '../../core/regimes/regime.ts';

export interface Filter {
  search: string;
  verdict: Verdict | '';
  family: Family | '';
  subsystem: string;
}

export interface Sort {
  /** `name`, `section`, `margin`, `drop`, or `gravity:` and the id of a gravity case. */
  column: string;
  descending: boolean;
}

type SummaryOf = (line: Line) => LineSummary | null;

const byName = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

/** A choked line ranks above any finite drop. */
const dropOf = (outcome: Outcome) => outcome.designDrop ?? Number.MAX_VALUE;

/** The outcome that governs, at one gravity or at any. */
export function worstOutcome(summary: LineSummary | null, gravityId?: string): Outcome | undefined {
  const outcomes = summary?.outcomes.filter(
    (outcome) => gravityId === undefined || outcome.gravityId === gravityId,
  );
  return outcomes?.length ? governingOutcome(outcomes) : undefined;
}

/** The outcome with the largest design drop, or one with no solution. */
export const highestDrop = (summary: LineSummary | null): Outcome | undefined =>
  summary?.outcomes.toSorted((a, b) => dropOf(b) - dropOf(a))[0];

/** The limit with the least to spare. There is none to give when some case has no solution. */
export const tightestCheck = (summary: LineSummary | null): Check | null =>
  summary?.outcomes.every(({ status }) => status === 'ok')
    ? tightestOf(summary.outcomes.flatMap(({ checks }) => checks))
    : null;

const folded = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export function filterLines(lines: Line[], filter: Filter, settings: Settings, summaryOf: SummaryOf): Line[] {
  const words = folded(filter.search).split(/\s+/).filter(Boolean);
  const mentionsAll = (line: Line) => {
    const tube = line.section.kind === 'tube' ? line.section.name : '';
    const text = folded([line.name, line.subsystem, line.notes, tube, fluidsLabel(line, settings)].join(' '));
    return words.every((word) => text.includes(word));
  };
  return lines.filter(
    (line) =>
      (!filter.subsystem || line.subsystem === filter.subsystem) &&
      (!filter.verdict || summaryOf(line)?.verdict === filter.verdict) &&
      (!filter.family || summaryOf(line)?.outcomes.some(({ family }) => family === filter.family)) &&
      (words.length === 0 || mentionsAll(line)),
  );
}

function sortValue(line: Line, column: string, summaryOf: SummaryOf): number | null {
  if (column === 'section') return geometryOf(line.section).diameter;
  const summary = summaryOf(line);
  if (column === 'margin') {
    // The worst verdict comes first; the fraction orders the lines of one verdict by their margin.
    const used = tightestCheck(summary)?.used ?? (summary?.verdict === 'fail' ? Infinity : 0);
    return summary && -SEVERITY[summary.verdict] + 0.5 / (1 + used);
  }
  const outcome =
    column === 'drop' ? highestDrop(summary) : worstOutcome(summary, column.replace('gravity:', ''));
  return outcome ? dropOf(outcome) : null;
}

/** Lines with no result go last either way. */
export function sortLines(lines: Line[], sort: Sort | null, summaryOf: SummaryOf): Line[] {
  if (!sort) return lines;
  const sign = sort.descending ? -1 : 1;
  if (sort.column === 'name') return lines.toSorted((a, b) => sign * byName.compare(a.name, b.name));
  return lines
    .map((line) => ({ line, value: sortValue(line, sort.column, summaryOf) }))
    .sort(({ value: a }, { value: b }) =>
      a === null || b === null ? Number(a === null) - Number(b === null) : sign * (a - b),
    )
    .map(({ line }) => line);
}
