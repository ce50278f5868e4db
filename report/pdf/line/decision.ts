import { governingChecks } from '../../../core/analysis/governing.ts';
import type { LineResult } from '../../../core/analysis/types.ts';
import { geometryOf } from '../../../core/tubes/section.ts';
import { formatCheck } from '../../../core/wording/checks.ts';
import { causes, formatMargin } from '../../../core/wording/results.ts';
import { muted, strong, type Cell } from '../layout/cell.ts';
import { COLOURS, SIZES, TINTS, type Strip } from '../layout/sheet.ts';
import { panels, table } from '../layout/table.ts';
import { footnote } from '../layout/text.ts';
import { barOf, placeOf, sectionName, showRating, tubeName, verdictText, type Context } from '../wording.ts';
import { remedyList } from './sizing.ts';
import type { Study } from './study.ts';
import { findingTable } from './warnings.ts';

const large = (text: string) => ({ text, bold: true, size: SIZES.heading });

function tubeFacts(context: Context, { line, purchase }: Study): string {
  const { show } = context;
  const { section } = line;
  const tube = purchase.tubes.find(({ name }) => section.kind === 'tube' && name === section.name);
  if (!tube) return '';
  const rated =
    tube.workingPressure === null ? '' : `; working pressure ${showRating(context, tube.workingPressure)}`;
  return `${show('diameter', geometryOf(section).diameter)} bore, ${show('length', tube.length)} long; ${show('mass', tube.dryMass)} dry, ${show('mass', tube.wetMass)} wet${rated}.`;
}

function tubeCell(context: Context, study: Study): Cell {
  const { line, source, sizing, verdict, purchase } = study;
  const standing = verdictText(
    verdict,
    purchase.cautions.length > 0 ? ', provisional: see the cautions below' : '',
  );
  const name = tubeName(context, line);
  const [title, detail] =
    source === 'none' ? ['No tube passes', sizing.conclusion] : [name, tubeFacts(context, study)];
  const noun = line.section.kind === 'gap' && source === 'own' ? 'Channel' : 'Tube to buy';
  const label = verdict === 'at-risk' ? `${noun}, on hold until its risk is closed` : noun;
  return { parts: [muted(label), large(title), standing, detail], fill: TINTS[verdict] };
}

const FARES = { pass: 'passes', 'at-risk': 'is at risk', fail: 'fails' };

/** Says which section the results are for, and how the one that was entered fares if it is another. */
function basisOf(context: Context, { given, source, entered, sizing }: Study): string {
  const own = sectionName(context, given.section);
  const best = sizing.objective === 'mass' ? 'lightest' : 'smallest';
  const { recommended } = sizing;
  if (source === 'none')
    return `The results are for the section as entered, ${own}. Nothing is bought for this line.`;
  if (source === 'own') {
    const other = recommended?.isOwn
      ? `It is also the ${best} that will do.`
      : recommended && `The ${best} tube that will do is ${recommended.name}.`;
    return `The results are for the section as entered. ${other ?? sizing.conclusion}`;
  }
  const why = causes(entered.outcomes, entered.verdict).toLowerCase();
  const fares = `${FARES[entered.verdict]}${why && ` (${why})`}`;
  const rank = recommended?.verdict === 'pass' ? 'passes at every gravity and case' : 'breaks no rule';
  return `All the results are for this tube, the ${best} that ${rank}. It replaces the section as entered, ${own}, which ${fares}.`;
}

function margins(context: Context, results: LineResult[]): Strip[] {
  const rows = governingChecks(results).map(({ check, outcome }) => {
    const inUnit = (value: number) => formatCheck(check, value, context.settings, context.units);
    const state = check.rule === 'pressure-drop' && outcome.governingState;
    return [
      check.label,
      strong(inUnit(check.value)),
      `${check.side === 'max' ? '≤' : '≥'}\u00a0${inUnit(check.limit)}`,
      barOf(check, outcome),
      strong(formatMargin(check)),
      state ? `${placeOf(outcome)}: ${state.toLowerCase()}` : placeOf(outcome),
    ];
  });
  const columns = [
    { heading: 'Limit on', share: 19 },
    { heading: 'Worst', share: 12, right: true },
    { heading: 'Limit', share: 13.5, right: true },
    { heading: 'Share used', share: 13.5 },
    { heading: 'Margin', share: 11.5, right: true },
    { heading: 'Governed by', share: 33 },
  ];
  return table(context, columns, rows);
}

export function decision(context: Context, study: Study): Strip[] {
  const { analysis, entered, governing, remedies } = study;
  if (!analysis || !governing) {
    const parts = [large('This line cannot be analysed'), entered.problem?.message ?? ''];
    return panels(context, [{ parts, fill: COLOURS.shade }]);
  }
  const { results } = analysis;
  const basis = { parts: [muted('On these pages'), basisOf(context, study)], fill: COLOURS.shade };
  return [
    ...panels(context, [tubeCell(context, study), basis], [58, 42]),
    ...margins(context, results),
    ...footnote(context, governing.narrowing?.worthwhile ? governing.narrowing.message : ''),
    ...findingTable(context, results, governing),
    ...(remedies ? remedyList(context, remedies) : []),
  ];
}
