// The highest or the lowest gradient that is credible at one cross-section.
import { headGradient } from '../duct/weight.ts';
import { isTwoPhase, type FlowPoint } from '../flow-point.ts';
import { BEST_ESTIMATE, StateFlows } from '../friction/local-flow.ts';
import type { FlowState, LocalFlow, ModelChoice } from '../friction/types.ts';
import type { Tolerances } from '../solver/tolerances.ts';
import { ASSUMED_ERROR, NOMINAL, TOLERANCE_KEYS, vary, type InputFactors } from '../solver/variation.ts';

/** 1 is the top of the band, and -1 its bottom. */
export type Side = 1 | -1;

export const SEPARATED: FlowState = { pattern: 'separated', drained: false };
export const DRAINED: FlowState = { pattern: 'leading', drained: true };
/** Short slugs on a dry wall cost at least as much as any other train, and long ones on a wetted wall no more. */
export const DRY_SLUGS: FlowState = { pattern: 'dry-slugs', drained: false };
export const LONG_SLUGS: FlowState = { pattern: 'long-slugs', drained: false };

function statesAt(point: FlowPoint, side: Side): FlowState[] {
  if (!isTwoPhase(point)) return [BEST_ESTIMATE];
  const states = [BEST_ESTIMATE, side > 0 ? DRY_SLUGS : LONG_SLUGS, SEPARATED];
  return point.inclination < 0 && point.gravity > 0 ? [...states, DRAINED] : states;
}

export interface StateFlow {
  point: FlowPoint;
  state: FlowState;
  flow: LocalFlow;
  /** Friction and static head with the models' error, Pa/m. */
  gradient: number;
}

export interface PlaceStates {
  /** The highest or the lowest of `all`. */
  extreme: StateFlow;
  all: StateFlow[];
  flows: StateFlows;
}

/**
 * The friction's error and the slip's, as a root sum of squares. Where the wall bears a falling liquid's weight, an
 * error in the holdup changes the head and the friction alike, and so cancels.
 */
function gradientOf(point: FlowPoint, flow: LocalFlow, side: Side): number {
  const { frictionGradient: friction, headVoid: gas } = flow;
  const frictionError = friction * ((side * friction > 0 ? flow.errorHigh : flow.errorLow) - 1);
  const head = headGradient(point, gas);
  if (head === 0) return friction + frictionError;
  const slipped = gas / (gas + (1 - gas) * (side * head > 0 ? ASSUMED_ERROR : 1 / ASSUMED_ERROR));
  const unborne = head > 0 ? 1 : Math.max(1 + Math.max(friction, 0) / head, 0);
  const slipError = (headGradient(point, slipped) - head) * unborne;
  return friction + head + side * Math.sqrt(frictionError ** 2 + slipError ** 2);
}

/** Of two states whose gradients are this close, the first is named, so that rounding does not choose. */
const ROUNDING = 1e-12;

function stateFlow(flows: StateFlows, state: FlowState, side: Side): StateFlow | null {
  const { point } = flows;
  const flow = flows.in(state);
  return flow && { point, state, flow, gradient: gradientOf(point, flow, side) };
}

/** Null where a model chosen by name has no answer. */
export function extremeAt(flows: StateFlows, side: Side): PlaceStates | null {
  const all: StateFlow[] = [];
  let extreme: StateFlow | undefined;
  for (const state of statesAt(flows.point, side)) {
    const each = stateFlow(flows, state, side);
    if (!each) return null;
    if (!extreme || side * (each.gradient - extreme.gradient) > ROUNDING * Math.abs(each.gradient))
      extreme = each;
    all.push(each);
  }
  return extreme ? { extreme, all, flows } : null;
}

export const TOLERANCED = [...TOLERANCE_KEYS, 'slope'] as const;

/** What one tolerance does at a place. */
export interface Response {
  /** The extreme state with the input moved the way that usually takes the drop to this side. */
  moved: StateFlow;
  /** How much further out the extreme then lies, Pa/m; and with the input moved as far the other way. */
  forward: number;
  reverse: number;
}

/** The highest power of any input in a drop: that of the bore, in turbulent flow. */
const STEEPEST_POWER = 5;

const sizeOf = ({ point, flow }: StateFlow): number =>
  Math.abs(flow.frictionGradient) + Math.abs(headGradient(point, flow.headVoid));

/** One input moved by its tolerance, the way that usually takes the drop to one side. */
interface Probe {
  key: keyof Tolerances;
  size: number;
  factors: InputFactors;
}

/** The probes of every tolerance, by `TOLERANCED`. */
export interface Probes {
  side: Side;
  each: Probe[];
  /** No tolerance can put a state ahead that is further behind than this share. */
  reach: number;
}

const knownProbes = new WeakMap<Tolerances, Record<Side, Probes>>();

export function probesOf(tolerances: Tolerances, side: Side): Probes {
  const known = knownProbes.get(tolerances);
  if (known) return known[side];
  const towards = (end: Side): Probes => ({
    side: end,
    each: TOLERANCED.map((key) => {
      const factors = { ...NOMINAL };
      factors[key] += end * (key === 'bore' || key === 'density' ? -1 : 1) * tolerances[key];
      return { key, size: tolerances[key], factors };
    }),
    reach: STEEPEST_POWER * Math.max(...TOLERANCE_KEYS.map((key) => tolerances[key])),
  });
  const both = { 1: towards(1), [-1]: towards(-1) };
  knownProbes.set(tolerances, both);
  return both[side];
}

const applies = ({ key, size }: Probe, point: FlowPoint, side: Side): boolean =>
  size > 0 &&
  (key !== 'liquidFlow' || point.liquidSuperficialVelocity > 0) &&
  (key !== 'gasFlow' || point.gasSuperficialVelocity > 0) &&
  (key !== 'surfaceTension' || isTwoPhase(point)) &&
  (key !== 'slope' || (point.gravity > 0 && point.inclination !== 90 * side));

/** `near` are the states that may lead once the input has moved. Slugs stay as credible as they were. */
function responseTo(
  { size, factors }: Probe,
  { extreme, flows }: PlaceStates,
  near: StateFlow[],
  models: ModelChoice,
  side: Side,
): Response | null {
  const varied = new StateFlows(vary(extreme.point, factors), models, flows);
  let moved: StateFlow | null = null;
  let forward = -Infinity;
  let reverse = -Infinity;
  for (const before of near) {
    const after = stateFlow(varied, before.state, side);
    if (!after) return null;
    if (before === extreme) moved = after;
    forward = Math.max(forward, side * (after.gradient - extreme.gradient));
    // Each state is taken to move as far the other way, though no further than a change within one state can take it.
    const back = Math.min(side * (before.gradient - after.gradient), STEEPEST_POWER * size * sizeOf(before));
    reverse = Math.max(reverse, side * (before.gradient - extreme.gradient) + back);
  }
  return moved && { moved, forward, reverse };
}

/**
 * By `TOLERANCED`; null for one that has no effect here. Slugs are credible well past their boundary already, so only
 * the slope, the least of which can turn a layer into plugs, may change how credible they are.
 */
export function responsesAt(
  states: PlaceStates,
  models: ModelChoice,
  { side, each, reach }: Probes,
): (Response | null)[] {
  const { point, gradient } = states.extreme;
  const near = states.all.filter((state) => Math.abs(state.gradient - gradient) <= reach * sizeOf(state));
  return each.map((probe) => {
    if (!applies(probe, point, side)) return null;
    if (probe.key !== 'slope') return responseTo(probe, states, near, models, side);
    const moved = extremeAt(new StateFlows(vary(point, probe.factors), models), side)?.extreme;
    return moved ? { moved, forward: side * (moved.gradient - gradient), reverse: 0 } : null;
  });
}
