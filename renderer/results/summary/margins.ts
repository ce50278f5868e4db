// What a line's cases and gravities come to, limit by limit.
import { governingChecks, type GoverningCheck } from '../../../core/analysis/governing.ts';
import type { Check, Finding, Outcome } from '../../../core/analysis/types.ts';
import { SEVERITY } from '../../../core/rules/finding.ts';
import { workingPressureRule } from '../../../core/rules/kinds/working-pressure.ts';
import { RULES } from '../../../core/rules/registry.ts';
import { grouped, whereAmong } from '../parts/group.ts';

export type Margin = GoverningCheck & { where: string };

/** In the rules' order, but with the tube's own rating after the limits that the user set. */
const placeOf = (rule: string): number =>
  rule === workingPressureRule.id ? RULES.length : RULES.findIndex(({ id }) => id === rule);

/** The input that sets a check's limit, as a dotted path inside the line. */
export const limitField = ({ rule }: Check): string =>
  `rules.${Object.keys(RULES.find(({ id }) => id === rule)?.fields ?? {})[0] ?? ''}`;

export const marginsOf = (outcomes: readonly Outcome[]): Margin[] =>
  governingChecks(outcomes)
    .sort((a, b) => placeOf(a.check.rule) - placeOf(b.check.rule))
    .map((margin) => ({ ...margin, where: whereAmong(margin.tied, outcomes) }));

/** Each broken rule or hazard once, failures first. A failure that its bar shows needs no sentence. */
export function findingsOf(
  outcomes: readonly Outcome[],
  margins: readonly Margin[],
): (Finding & { where: string })[] {
  const all = outcomes.flatMap((outcome) => outcome.findings.map((finding) => ({ finding, outcome })));
  return grouped(all, ({ finding }) => finding.rule)
    .flatMap(({ key, items }) => {
      const margin = margins.find(({ check }) => check.rule === key);
      if (margin?.verdict === 'fail') return [];
      const { finding } =
        items.find(({ outcome }) => outcome === margin?.outcome) ??
        items.reduce((a, b) => (SEVERITY[b.finding.verdict] > SEVERITY[a.finding.verdict] ? b : a));
      const same = items.filter((item) => item.finding.message === finding.message);
      const where = whereAmong(
        same.map(({ outcome }) => outcome),
        outcomes,
      );
      return { ...finding, where };
    })
    .sort((a, b) => SEVERITY[b.verdict] - SEVERITY[a.verdict]);
}
