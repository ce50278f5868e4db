import { InputError } from '../errors.ts';
import type { Line } from '../project/line-schema.ts';
import type { Settings } from '../project/project-schema.ts';
import { nasaRegime } from '../regimes/classify.ts';
import { worstVerdict } from '../rules/finding.ts';
import { stationsOf } from '../solver/stations.ts';
import { explainGoverning, warningsOf } from './explain.ts';
import { judge, solveScenario, type Judgement } from './judge.ts';
import { narrowingOf } from './narrowing.ts';
import { findCase, prepareLine, scenariosOf, type Scenario } from './scenario.ts';
import { thermalResult } from './thermal.ts';
import type { LineAnalysis, LineResult, LineSummary, Outline } from './types.ts';

const outlineOf = ({ scenario, outcome, solution, governing }: Judgement): Outline => ({
  ...outcome,
  ...thermalResult(scenario, solution),
  nasaRegime: governing && nasaRegime(governing.sample.point),
});

/** Without its stations. */
function resultOf(judgement: Judgement): LineResult {
  const { scenario, outcome, solution, design } = judgement;
  const governing = explainGoverning(judgement);
  const solved = solution.status === 'ok';
  const local = judgement.governing?.sample.local;
  return {
    ...outcome,
    ...thermalResult(scenario, solution),
    stations: [],
    governing: { element: governing.segment.element, distance: governing.distance, point: governing.point },
    map: governing.regime.map,
    frictionModel: local?.frictionModel ?? null,
    voidFraction: local?.voidFraction ?? null,
    margin: solved ? governing.regime.margin : null,
    dissenters: solved ? governing.regime.opinions.filter(({ dissents }) => dissents) : [],
    nasaRegime: governing.regime.nasaRegime,
    startUp: design?.startUp ?? null,
    narrowing: design && narrowingOf(scenario, design.top),
    crossSection: solved ? governing.friction.crossSection : null,
    warnings: warningsOf(judgement, governing),
  };
}

/** Less than the whole analysis, for what follows every keystroke. */
export interface Scope {
  /** Only this operating case. */
  caseId?: string;
  /** They are most of an analysis's size. */
  stations?: boolean;
}

/** A result that is worked out when first asked for, and its stations likewise. The solution is too large to keep. */
function lazyResult(scenario: Scenario): (withStations: boolean, judged?: Judgement) => LineResult {
  let brief: LineResult | undefined;
  let whole: LineResult | undefined;
  return (withStations, judged) => {
    const known = withStations ? whole : brief;
    if (known) return known;
    const solved = judged ?? solveScenario(scenario);
    const { solution } = solved;
    brief ??= resultOf(judged ?? judge(solved));
    if (!withStations || solution.status !== 'ok') return brief;
    const stations = stationsOf(scenario.prepared.segments, scenario.conditions, solution);
    return (whole = { ...brief, stations });
  };
}

/** `onOutlines` is given the figures as soon as they are known. */
export type Analyser = (scope?: Scope, onOutlines?: (outlines: Outline[]) => void) => LineAnalysis;

/** `analyseLine` for one line in several scopes, which share their work. */
export function analyserOf(settings: Settings, line: Line): Analyser {
  const prepared = prepareLine(settings, line);
  const all = scenariosOf(prepared).map((scenario) => ({ scenario, result: lazyResult(scenario) }));
  return ({ caseId, stations = true } = {}, onOutlines) => {
    const only = caseId === undefined ? null : findCase(prepared, caseId);
    const cells = all.filter(({ scenario }) => !only || scenario.resolved === only);
    const judged = onOutlines ? cells.map(({ scenario }) => judge(solveScenario(scenario))) : [];
    onOutlines?.(judged.map(outlineOf));
    const results = cells.map(({ result }, index) => result(stations, judged[index]));
    return { lineId: line.id, line: line.name, verdict: worstVerdict(results), results };
  };
}

/** Every operating case of a line at every gravity, with what explains each result. */
export const analyseLine = (settings: Settings, line: Line, scope?: Scope): LineAnalysis =>
  analyserOf(settings, line)(scope);

/** A refusal as data, so that one bad line does not stop a batch. Any other error is a fault, and is thrown on. */
export function problemOf(error: unknown): NonNullable<LineSummary['problem']> {
  if (!(error instanceof InputError)) throw error;
  return { message: error.message, field: error.field };
}

const hasDecisiveCaution = (judgement: Judgement): boolean =>
  warningsOf(judgement, explainGoverning(judgement)).some(({ weight }) => weight === 'decisive');

/** A summary that does not say whether a pass is provisional, since that needs every warning. */
export type LineOutcomes = Omit<LineSummary, 'provisional'>;

function judgeLine(settings: Settings, line: Line): { summary: LineOutcomes; judgements: Judgement[] } {
  const identity = { lineId: line.id, line: line.name };
  try {
    const judgements = scenariosOf(prepareLine(settings, line)).map((scenario) =>
      judge(solveScenario(scenario)),
    );
    const outcomes = judgements.map(({ outcome }) => outcome);
    return { summary: { ...identity, verdict: worstVerdict(outcomes), outcomes, problem: null }, judgements };
  } catch (error) {
    const problem = problemOf(error);
    return { summary: { ...identity, verdict: 'fail', outcomes: [], problem }, judgements: [] };
  }
}

export const outcomesOf = (settings: Settings, line: Line): LineOutcomes => judgeLine(settings, line).summary;

/** The outcomes alone, for a list of many lines. */
export function summariseLine(settings: Settings, line: Line): LineSummary {
  const { summary, judgements } = judgeLine(settings, line);
  return { ...summary, provisional: summary.verdict === 'pass' && judgements.some(hasDecisiveCaution) };
}
