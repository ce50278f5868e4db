import { outcomesOf, problemOf, type LineOutcomes } from '../analysis/analyse.ts';
import { conclude } from '../analysis/judge.ts';
import { prepareLine } from '../analysis/scenario.ts';
import type { Line, Section } from '../project/line-schema.ts';
import type { Settings } from '../project/project-schema.ts';
import { validateLine } from '../project/validate.ts';
import { worstVerdict } from '../rules/finding.ts';
import { tryTube } from '../sizing/candidate.ts';
import type { CandidateSummary } from '../sizing/types.ts';

/** One column of a comparison: a line in its own section, or in another tube. */
export interface Compared extends LineOutcomes {
  section: Section;
  /** Null for a section with no wall. */
  tube: Pick<CandidateSummary, 'dryMass' | 'wetMass' | 'workingPressure'> | null;
}

function compared(settings: Settings, line: Line): Compared {
  const { section } = line;
  const column = { lineId: line.id, line: line.name, section, tube: null };
  try {
    const valid = validateLine(line, settings);
    if (section.kind !== 'tube') return { ...column, ...outcomesOf(settings, valid) };
    const { summary, decisions } = tryTube(prepareLine(settings, valid), section, true);
    const outcomes = decisions.map((decision) => conclude(decision).outcome);
    const { dryMass, wetMass, workingPressure } = summary;
    const tube = { dryMass, wetMass, workingPressure };
    return { ...column, verdict: worstVerdict(outcomes), outcomes, problem: null, tube };
  } catch (error) {
    return { ...column, verdict: 'fail', outcomes: [], problem: problemOf(error) };
  }
}

export const compareLines = (settings: Settings, lines: Line[]): Compared[] =>
  lines.map((line) => compared(settings, line));
