import { governingAmong, shareUsed, type Standing } from '../analysis/governing.ts';
import { decide, solveScenario, type Decision, type SolvedScenario } from '../analysis/judge.ts';
import type { ResolvedCase } from '../analysis/resolve-case.ts';
import { scenariosOf, withSection, type PreparedLine, type Scenario } from '../analysis/scenario.ts';
import { kindOf } from '../elements/registry.ts';
import { sorted } from '../numerics/sorted.ts';
import { gravityKey } from '../project/defaults.ts';
import type { Line, Section, TubeSection } from '../project/line-schema.ts';
import { worstVerdict, type RuleId, type Verdict } from '../rules/finding.ts';
import { tightestOf } from '../rules/rule.ts';
import { hottestWall } from '../solver/walls.ts';
import { geometryOf } from '../tubes/section.ts';
import { workingPressureOf } from '../tubes/working-pressure.ts';
import { formatValue } from '../units/format.ts';
import type { CandidateSummary, TightestCheck } from './types.ts';

/** m: the rounding of a size typed in other units. */
const SAME_SIZE = 1e-8;

/** Of the elements that take the line's own section, m. */
function tubeLength(line: Line, section: TubeSection): number {
  const geometry = geometryOf(section);
  return line.route.reduce(
    (sum, element) => sum + (element.section ? 0 : (kindOf(element).tubeLength?.(element, geometry) ?? 0)),
    0,
  );
}

/** K. */
function hottestOf({ cases }: PreparedLine, cells: SolvedScenario[]): number {
  let hottest = cases.reduce((most, { state }) => Math.max(most, state.temperature), 0);
  for (const { scenario, solution } of cells)
    if (solution.status === 'ok') hottest = Math.max(hottest, hottestWall(solution, scenario.conditions));
  return hottest;
}

/** Empty and full of liquid, kg. */
export function massesOf(prepared: PreparedLine, section: TubeSection): { dryMass: number; wetMass: number } {
  const { area } = geometryOf(section);
  const length = tubeLength(prepared.line, section);
  const dryMass =
    ((Math.PI / 4) * section.outerDiameter.value ** 2 - area) * length * section.materialDensity;
  const density = Math.max(
    ...prepared.cases.map(({ state }) => (state.liquidFlow > 0 ? state.liquid : state.gas).density),
  );
  return { dryMass, wetMass: dryMass + area * length * density };
}

export const isSameTube = (a: Section, b: TubeSection): boolean =>
  a.kind === 'tube' &&
  a.materialDensity === b.materialDensity &&
  (['outerDiameter', 'wall', 'roughness'] as const).every(
    (key) => Math.abs(a[key].value - b[key].value) < SAME_SIZE,
  );

const standingOf = ({ verdict, checks, design }: Decision): Standing => ({
  verdict,
  checks,
  designDrop: design?.high ?? null,
});

const whereOf = ({ scenario: { resolved, gravity }, design }: Decision): CandidateSummary['governing'] => ({
  case: resolved.operating.name,
  gravity: gravityKey(gravity),
  gravityName: gravity.name,
  state: design?.state ?? null,
});

function tightestAmong(decisions: Decision[]): TightestCheck | null {
  const decision = decisions.reduce((a, b) => (shareUsed(standingOf(b)) > shareUsed(standingOf(a)) ? b : a));
  const check = tightestOf(decision.checks);
  if (!check) return null;
  const { resolved, gravity } = decision.scenario;
  return {
    ...check,
    margin: 1 - check.used,
    case: resolved.operating.name,
    gravity: gravityKey(gravity),
    gravityName: gravity.name,
  };
}

function reasonOf({ cases, units }: PreparedLine, decisions: Decision[], governing: Decision): string {
  const place = ({ scenario: { resolved, gravity } }: Decision) =>
    cases.length > 1 ? `${gravity.name}, ${resolved.operating.name}` : gravity.name;
  const [finding] = governing.findings;
  if (finding) return `${place(governing)}: ${finding.message}`;
  const highest = decisions.reduce((a, b) => ((b.design?.high ?? 0) > (a.design?.high ?? 0) ? b : a));
  const drop = formatValue('pressureDifference', highest.design?.high ?? null, units);
  return `Passes every rule. The design drop is ${drop} (${place(highest)}: ${highest.design?.state.toLowerCase() ?? ''}).`;
}

const volumeFlow = ({ state }: ResolvedCase): number =>
  state.liquidFlow / state.liquid.density + state.gasFlow / state.gas.density;

const largestFirst = (a: Scenario, b: Scenario): number => volumeFlow(b.resolved) - volumeFlow(a.resolved);

const bestDrop = ({ solution }: SolvedScenario): number =>
  solution.status === 'ok' ? solution.drop.total : Infinity;

/**
 * The best estimates, by case and then by gravity, and the first met that has no solution. The largest flow goes first,
 * to meet it soon; it is then the only cell, unless `all` is set.
 */
function solveCells(
  prepared: PreparedLine,
  all: boolean,
): { cells: SolvedScenario[]; unsolved?: SolvedScenario } {
  const scenarios = scenariosOf(prepared);
  const cells = new Array<SolvedScenario>(scenarios.length);
  let unsolved: SolvedScenario | undefined;
  for (const scenario of sorted(scenarios, largestFirst)) {
    const cell = solveScenario(scenario);
    cells[scenarios.indexOf(scenario)] = cell;
    if (cell.solution.status === 'ok') continue;
    unsolved ??= cell;
    if (!all) return { cells: [cell], unsolved };
  }
  return { cells, unsolved };
}

/** A best estimate this many times the drop limit has failed beyond argument, whatever the other states would add. */
const HOPELESS = 2;

/** The cell with the highest best estimate, if that is hopeless. */
function hopelessAmong({ rules }: PreparedLine, cells: SolvedScenario[]): SolvedScenario | undefined {
  const highest = cells.reduce((a, b) => (bestDrop(b) > bestDrop(a) ? b : a));
  return bestDrop(highest) > HOPELESS * (rules.maxPressureDrop?.value ?? Infinity) ? highest : undefined;
}

function rulesAmong(cells: SolvedScenario[], verdict: Verdict): RuleId[] {
  const rules: RuleId[] = [];
  for (const { findings } of cells)
    for (const { rule, verdict: found } of findings)
      if (found === verdict && !rules.includes(rule)) rules.push(rule);
  return rules;
}

/** `assessed` are the cells whose findings count, where not all of them have been decided. */
export function summariseTube(
  prepared: PreparedLine,
  section: TubeSection,
  decisions: Decision[],
  assessed: SolvedScenario[] = decisions,
): CandidateSummary {
  const verdict = worstVerdict(decisions);
  const governing = governingAmong(decisions, standingOf);
  const largest = (of: (decision: Decision) => number | undefined) => {
    const most = decisions.reduce((found, decision) => Math.max(found, of(decision) ?? Infinity), -Infinity);
    return Number.isFinite(most) ? most : null;
  };
  const { dryMass, wetMass } = massesOf(prepared, section);
  return {
    name: section.name,
    innerDiameter: geometryOf(section).diameter,
    outerDiameter: section.outerDiameter.value,
    wall: section.wall.value,
    verdict,
    rules: rulesAmong(assessed, verdict),
    reason: reasonOf(prepared, decisions, governing),
    governing: whereOf(governing),
    pressureDrop: largest(bestDrop),
    designDrop: largest(({ design }) => design?.high),
    startUpPressure: largest(({ design }) => design?.startUp.total),
    tightest: tightestAmong(decisions),
    isOwn: isSameTube(prepared.line.section, section),
    dryMass,
    wetMass,
    workingPressure: workingPressureOf(section, hottestOf(prepared, assessed), prepared.settings.customTubes),
  };
}

/**
 * Tries one tube at every case and gravity. A cell with no solution fails the tube and leaves it no number, so it is the
 * reason given. Without `everyCell`, a hopeless cell is too, and the credible states of the others are not found.
 */
export function tryTube(
  prepared: PreparedLine,
  section: TubeSection,
  everyCell: boolean,
): { summary: CandidateSummary; decisions: Decision[] } {
  const { cells, unsolved } = solveCells(withSection(prepared, section), everyCell);
  const alone = unsolved ?? (everyCell ? undefined : hopelessAmong(prepared, cells));
  const decisions = alone ? [decide(alone)] : cells.map(decide);
  const assessed = alone && !unsolved ? [...decisions, ...cells] : decisions;
  return {
    summary: summariseTube(prepared, section, decisions, assessed),
    decisions: everyCell && unsolved ? cells.map(decide) : decisions,
  };
}
