// Which of a line's cases and gravities governs it, as a whole and limit by limit.
import { SEVERITY, worstVerdict } from '../rules/finding.ts';
import { tightestOf } from '../rules/rule.ts';
import type { Check, Outcome, Verdict } from './types.ts';

/** The design drop is null without a solution. */
export type Standing = Pick<Outcome, 'verdict' | 'checks' | 'designDrop'>;

/** Of the tightest limit. */
export const shareUsed = ({ designDrop, checks }: Standing): number =>
  designDrop === null ? Number.MAX_VALUE : (tightestOf(checks)?.used ?? 0);

const excess = (a: Standing, b: Standing): number =>
  SEVERITY[a.verdict] - SEVERITY[b.verdict] ||
  shareUsed(a) - shareUsed(b) ||
  (a.designDrop ?? 0) - (b.designDrop ?? 0);

/** The worst verdict governs; among equals, the least margin, and then the highest design drop. */
export const governingAmong = <T>(items: readonly T[], standingOf: (item: T) => Standing): T =>
  items.reduce((worst, each) => (excess(standingOf(each), standingOf(worst)) > 0 ? each : worst));

export const governingOutcome = <T extends Outcome>(outcomes: readonly T[]): T =>
  governingAmong(outcomes, (outcome) => outcome);

/** One limit, at the case and gravity that govern it. */
export interface GoverningCheck<T extends Outcome = Outcome> {
  check: Check;
  outcome: T;
  /** By this limit alone. */
  verdict: Verdict;
  /** Every outcome that uses as much of the limit. */
  tied: T[];
}

/** Shares of a limit that differ by less than this are a tie. */
const TIE = 1e-9;

/**
 * Each limit where its verdict is worst, and among those where it has the least to spare; the tightest first. None while
 * an outcome lacks a solution, since that one would govern them all.
 */
export function governingChecks<T extends Outcome>(outcomes: readonly T[]): GoverningCheck<T>[] {
  if (outcomes.some(({ status }) => status !== 'ok')) return [];
  const all = outcomes.flatMap((outcome) =>
    outcome.checks.map((check) => ({
      check,
      outcome,
      verdict: worstVerdict(outcome.findings.filter(({ rule }) => rule === check.rule)),
    })),
  );
  return [...Map.groupBy(all, ({ check }) => check.rule).values()]
    .map((items) => {
      const governing = items.reduce((a, b) =>
        (SEVERITY[b.verdict] - SEVERITY[a.verdict] || b.check.used - a.check.used - TIE) > 0 ? b : a,
      );
      const tied = items.filter(({ check }) => Math.abs(check.used - governing.check.used) <= TIE);
      return { ...governing, tied: tied.map(({ outcome }) => outcome) };
    })
    .sort((a, b) => b.check.used - a.check.used);
}
