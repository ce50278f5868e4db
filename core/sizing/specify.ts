import { analyseLine, outcomesOf, type LineOutcomes, type Scope } from '../analysis/analyse.ts';
import type { LineAnalysis, Verdict } from '../analysis/types.ts';
import type { Line } from '../project/line-schema.ts';
import type { Settings } from '../project/project-schema.ts';
import { SEVERITY } from '../rules/finding.ts';
import { shortlistSizing } from './size.ts';
import type { SizingSummary } from './types.ts';

/** A line as it would be built, with its results. */
export interface Specification {
  /**
   * `own`: the line's own tube or channel does as well as any, so the engineer's choice stands.
   * `recommended`: the sizing's tube takes its place. `none`: nothing will do, and the line is as it was entered.
   */
  source: 'own' | 'recommended' | 'none';
  line: Line;
  /** Of `line`; null when it cannot be analysed. */
  analysis: LineAnalysis | null;
  /** Of the line as it was entered. */
  entered: LineOutcomes;
  sizing: SizingSummary;
  /** `fail` when the source is `none`. */
  verdict: Verdict;
}

function sourceOf(line: Line, entered: LineOutcomes, sizing: SizingSummary): Specification['source'] {
  // A bare bore says nothing of what to buy.
  const isBuildable = line.section.kind !== 'bore' || line.route.every(({ section }) => section);
  const best = sizing.recommended?.verdict ?? 'at-risk';
  if (isBuildable && SEVERITY[entered.verdict] <= SEVERITY[best]) return 'own';
  return sizing.recommended ? 'recommended' : 'none';
}

/** Settles the tube that the report and the buy list are for. */
export function specifyLine(settings: Settings, given: Line, scope?: Scope): Specification {
  const entered = outcomesOf(settings, given);
  const sizing = shortlistSizing(settings, given);
  const source = sourceOf(given, entered, sizing);
  const section = (source === 'recommended' && sizing.recommendedSection) || given.section;
  const line = { ...given, section };
  const analysis = source === 'none' && entered.problem ? null : analyseLine(settings, line, scope);
  const verdict = source === 'none' || !analysis ? 'fail' : analysis.verdict;
  return { source, line, analysis, entered, sizing, verdict };
}
