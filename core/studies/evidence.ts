import { explainGoverning, type Explanation } from '../analysis/explain.ts';
import { judge, solveScenario } from '../analysis/judge.ts';
import { findScenario, prepareLine, type PreparedLine, type Scenario } from '../analysis/scenario.ts';
import { thermalResult } from '../analysis/thermal.ts';
import { kindOf } from '../elements/registry.ts';
import { areaChange } from '../fittings/area-change.ts';
import { dynamicPressure } from '../fittings/loss.ts';
import { isTwoPhase, type FlowPoint } from '../flow-point.ts';
import { credibleStates, describeState } from '../friction/credible-states.ts';
import { plugFlow } from '../friction/mechanistic/plug-flow.ts';
import { rarefiedGas } from '../friction/rarefied.ts';
import { FRICTION_MODELS } from '../friction/registry.ts';
import { GROUPS, type GroupId } from '../groups.ts';
import { checkRanges, isInRange, modelInfo, type Detail } from '../model.ts';
import { findModel } from '../models.ts';
import { elementLabel } from '../project/labels.ts';
import type { Line } from '../project/line-schema.ts';
import type { Settings } from '../project/project-schema.ts';
import { transitionDetails } from '../regimes/transitions.ts';
import type { Solution } from '../solver/solve.ts';
import { formatValue } from '../units/format.ts';
import { flowDetails } from './flow-details.ts';
import { workingPressure } from '../tubes/working-pressure.ts';
import type { Evidence, GroupValue } from './types.ts';

function groupValues(point: FlowPoint): GroupValue[] {
  return (Object.keys(GROUPS) as GroupId[]).flatMap((group) => {
    const { label, symbol, unit, of } = GROUPS[group];
    const value = of(point);
    return Number.isNaN(value)
      ? []
      : { group, label, symbol, unit, value: Number.isFinite(value) ? value : null };
  });
}

function labelOf({ line }: PreparedLine, index: number): string {
  const element = line.route[index];
  return element ? elementLabel(element, index) : '';
}

function lossesOf(prepared: PreparedLine, { nodes }: Solution): Evidence['losses'] {
  return prepared.segments.flatMap((segment) => {
    const first = nodes.find((node) => node.segment === segment);
    const last = nodes.findLast((node) => node.segment === segment);
    if (!segment.loss || !first || !last) return [];
    const { point } = first.sample;
    const change = segment.outletWeight > segment.inletWeight ? 'Contraction' : 'Expansion';
    const label = labelOf(prepared, segment.element);
    return {
      element: segment.element,
      label: segment.kind === 'fitting' ? label : `${change} into ${label}`,
      k: segment.loss(first.sample) / dynamicPressure(point),
      drop: last.drop.fittings - first.drop.fittings,
    };
  });
}

function alternativesAt(point: FlowPoint): Evidence['alternatives'] {
  if (!isTwoPhase(point)) return [];
  return FRICTION_MODELS.map((model) => ({
    model: model.id,
    name: model.name,
    gradient: model.evaluate(point)?.gradient ?? null,
    inRange: isInRange(model, point),
  }));
}

function placeOf(prepared: PreparedLine, { segment, distance }: Explanation): string {
  const along =
    distance === 0 ? 'at the inlet' : `${formatValue('length', distance, prepared.units)} from the inlet`;
  return `${labelOf(prepared, segment.element)}, ${along}`;
}

const fittingModels = ({ line, segments }: PreparedLine): string[] => [
  ...line.route.flatMap((element) => kindOf(element).models?.(element) ?? []),
  ...(line.section.kind === 'tube' ? [workingPressure.id] : []),
  ...(segments.some(({ kind }) => kind === 'area-change') ? [areaChange.id] : []),
];

const modelsOf = (ids: (string | null)[]) => [...new Set(ids)].flatMap((id) => findModel(id) ?? []);

/** One result, and the models that it rests on. */
function examine(scenario: Scenario) {
  const { prepared } = scenario;
  const judgement = judge(solveScenario(scenario));
  const governing = explainGoverning(judgement);
  const { point, regime, friction } = governing;
  const { solution, design } = judgement;
  const local = judgement.governing?.sample.local ?? null;
  const thermal = thermalResult(scenario, solution);
  // A heated run has its own coefficients.
  const applies = ({ unit }: Detail) => !thermal.heat || unit !== 'W/m²/K';
  const rarefied = solution.status === 'ok' && solution.nodes.some(({ sample }) => sample.rarefaction > 1);
  const details = local
    ? [
        ...flowDetails(point, regime.regime, local).filter(applies),
        ...transitionDetails(point, prepared.line.models.map),
      ]
    : [];
  const leading = [
    regime.map,
    ...(local ? [...friction.blend.map(({ model }) => model), local.voidModel] : []),
  ];
  const supporting = [
    ...regime.opinions.map(({ map }) => map),
    ...details.map(({ model }) => model),
    design?.top.governing?.flow.frictionModel ?? null,
    ...(design?.slugs ? [plugFlow.id] : []),
    ...fittingModels(prepared),
    ...(thermal.heat?.models ?? []),
    rarefied ? rarefiedGas.id : null,
  ];
  const models = [...modelsOf([...leading, ...supporting]), ...scenario.resolved.stream.fluids.models];
  return { judgement, governing, local, thermal, details, leading, models: models.map(modelInfo) };
}

export const modelsBehind = (scenario: Scenario): Evidence['models'] => examine(scenario).models;

/** The properties, groups, models, range checks and dissenters behind one result. */
export function gatherEvidence(settings: Settings, line: Line, caseId: string, gravityId: string): Evidence {
  const prepared = prepareLine(settings, line);
  const scenario = findScenario(prepared, caseId, gravityId);
  const { judgement, governing, local, thermal, details, leading, models } = examine(scenario);
  const { solution, design } = judgement;
  const { state, point, regime, friction } = governing;
  const { stream, state: given } = scenario.resolved;
  return {
    caseId,
    gravityId,
    place: placeOf(prepared, governing),
    liquidName: stream.fluids.liquidName,
    gasName: stream.fluids.gasName,
    liquidFlow: given.liquidFlow,
    gasFlow: given.gasFlow,
    state,
    point,
    groups: groupValues(point),
    regime,
    local,
    friction: local && friction,
    alternatives: local ? alternativesAt(point) : [],
    states: (local ? credibleStates(point, regime.regime, line.models) : []).map((each) => ({
      label: describeState(point, regime.regime, each).label,
      ...each.total,
    })),
    slugs: design?.slugs ?? null,
    startUp: design?.startUp ?? null,
    details,
    thermal,
    losses: solution.status === 'ok' ? lossesOf(prepared, solution) : [],
    rangeChecks: modelsOf(leading).flatMap((model) => checkRanges(model, point)),
    models,
  };
}
