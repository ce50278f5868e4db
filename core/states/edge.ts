// One edge of the band: the route with every stretch in its own most extreme credible state.
import { headGradient } from '../duct/weight.ts';
import type { Duct } from '../elements/segment.ts';
import { dynamicPressure } from '../fittings/loss.ts';
import { isTwoPhase, type FlowPoint } from '../flow-point.ts';
import { flash, streamAt } from '../fluids/stream.ts';
import { StateFlows } from '../friction/local-flow.ts';
import { gasVolumeFraction, mixtureVelocity } from '../groups.ts';
import { mix } from '../numerics/smooth-step.ts';
import type { Node } from '../solver/node.ts';
import { chokingIn } from '../solver/pressure-drop.ts';
import { pointAt, type Conditions } from '../solver/sample.ts';
import type { Solution } from '../solver/solve.ts';
import type { Tolerances } from '../solver/tolerances.ts';
import { ASSUMED_ERROR } from '../solver/variation.ts';
import {
  extremeAt,
  probesOf,
  responsesAt,
  TOLERANCED,
  type Probes,
  type Response,
  type Side,
  type StateFlow,
} from './place.ts';
import { stepsOf } from './steps.ts';

/** Two points of a duct share their states while both velocities are this close, and their tolerances while this close. */
const SAME_STATES = 0.01;
const SAME_TOLERANCES = 0.25;
/** The most that the added drop may change the pressure in one stride. */
const LARGEST_CHANGE = 0.08;
/** A state that leaves less than this share of the best estimate's pressure has used it up. */
const LEAST_PRESSURE = 0.1;

export interface Edge {
  /** The total drop, Pa. */
  drop: number;
  /** The part of it that comes from the states and the friction model's error, without what `spreads` add. */
  states: number;
  /** What each tolerance and assumed error would add alone, Pa. They join as a root sum of squares. */
  spreads: Record<(typeof TOLERANCED)[number] | 'fittings' | 'acceleration', number>;
  /** The state that adds the most, where it adds the most; null when a route has no wall. */
  governing: StateFlow | null;
  /** Whether the pressure runs out or the flow chokes. The drop is then all of the inlet's pressure. */
  exhausted: boolean;
}

interface Place {
  extreme: StateFlow;
  /** Its gradient less the best estimate's, Pa/m. */
  excess: number;
  /** Found at `probed`, a point nearby. */
  responses: (Response | null)[];
  probed: StateFlow;
}

/** What one state adds over the route, and the stretch in which it adds the most. */
interface Tally {
  size: number;
  most: number;
  at: StateFlow;
}

const isNear = (a: FlowPoint, b: FlowPoint, share: number): boolean =>
  Math.abs(a.gasSuperficialVelocity - b.gasSuperficialVelocity) <= share * b.gasSuperficialVelocity &&
  Math.abs(a.liquidSuperficialVelocity - b.liquidSuperficialVelocity) <=
    share * b.liquidSuperficialVelocity &&
  Math.abs(a.liquidViscosity - b.liquidViscosity) <= share * b.liquidViscosity;

const bestGradient = ({ sample: { point, local } }: Node): number =>
  local.frictionGradient + headGradient(point, local.headVoid);

/**
 * Follows the best estimate's nodes from the known end, and integrates the drop δ that the extreme states add:
 *
 *   dδ/dz = (dp/dz)_extreme(p − δ) − (dp/dz)_best(p)
 *
 * by Heun's method, so that the gas expands as it would in those states.
 */
class EdgeMarch {
  /** δ so far, Pa. */
  added = 0;
  /** How far each tolerance moves the edge outwards, with its input at either end. */
  readonly #shifts = TOLERANCED.map(() => ({ forward: 0, reverse: 0 }));
  fittings = 0;
  acceleration = 0;
  readonly #tallies: Tally[] = [];
  readonly #places = new Map<Duct, Place>();
  readonly #conditions: Conditions;
  /** Whether the solution's own points serve where nothing has been added yet. */
  readonly #isAsSolved: boolean;
  readonly #probes: Probes;
  readonly #side: Side;
  /** The sign with which δ enters the pressure. The bottom of the band takes the best estimate's pressures. */
  readonly #feedback: number;

  constructor(conditions: Conditions, tolerances: Tolerances, side: Side) {
    // A material's contact angles are only assumed, so at the bottom its wall may be wetted too.
    this.#conditions =
      side > 0 || conditions.wetting.materials.size === 0
        ? conditions
        : { ...conditions, wetting: { ...conditions.wetting, materials: new Map() } };
    this.#isAsSolved = this.#conditions === conditions;
    this.#probes = probesOf(tolerances, side);
    this.#side = side;
    this.#feedback = side < 0 ? 0 : conditions.knownAt === 'inlet' ? -1 : 1;
  }

  /** A share `t` of the way between two nodes, with `added` lost. Null where the pressure has run out. */
  #pointAt(from: Node, to: Node, t: number, added: number): FlowPoint | null {
    const { stream, state, duct, point } = (t < 1 ? from : to).sample;
    const shift = state.gasFlow > 0 ? this.#feedback * added : 0;
    if (shift === 0 && (t === 0 || t === 1))
      return this.#isAsSolved ? point : pointAt(this.#conditions, duct, state);
    const pressure = mix(from.sample.stream.pressure, to.sample.stream.pressure, t);
    if (pressure + shift < LEAST_PRESSURE * pressure) return null;
    const enthalpy =
      from.gain === to.gain
        ? stream.enthalpy
        : mix(from.sample.stream.enthalpy, to.sample.stream.enthalpy, t);
    const shifted = flash(streamAt(stream, pressure + shift, enthalpy));
    if (shifted.cause === null) return pointAt(this.#conditions, duct, shifted);
    return shift < 0 ? null : pointAt(this.#conditions, duct, state);
  }

  #placeAt(point: FlowPoint, { sample, segment: { duct } }: Node, best: number): Place {
    const last = this.#places.get(duct);
    if (last && isNear(point, last.extreme.point, SAME_STATES)) return last;
    const { models, flowState } = this.#conditions;
    const flows = point === sample.point ? sample.flows : new StateFlows(point, models);
    const states = extremeAt(flows, this.#side);
    const extreme = states?.extreme ?? { point, state: flowState, flow: sample.local, gradient: best };
    const excess = this.#side * Math.max(this.#side * (extreme.gradient - best), 0);
    const shared = last && isNear(point, last.probed.point, SAME_TOLERANCES) ? last : null;
    const responses = shared?.responses ?? (states ? responsesAt(states, models, this.#probes) : []);
    const place = { extreme, excess, responses, probed: shared?.probed ?? extreme };
    this.#places.set(duct, place);
    return place;
  }

  #count({ extreme, excess, responses }: Place, length: number): void {
    this.#shifts.forEach((shift, index) => {
      shift.forward += length * (responses[index]?.forward ?? 0);
      shift.reverse += length * (responses[index]?.reverse ?? 0);
    });
    const size = length * Math.abs(excess);
    let tally = this.#tallies.find(({ at }) => at.state === extreme.state);
    if (!tally) this.#tallies.push((tally = { size: 0, most: size, at: extreme }));
    tally.size += size;
    if (size > tally.most) {
      tally.most = size;
      tally.at = extreme;
    }
  }

  /** False where the pressure runs out. */
  crossRun(from: Node, to: Node): boolean {
    const { segment } = from;
    // Slip at the wall lowers a rarefied gas's friction as a shorter run would.
    const rarefaction = (from.sample.rarefaction + to.sample.rarefaction) / 2;
    const length = (segment.length * Math.abs(to.fraction - from.fraction)) / rarefaction;
    const best = (t: number) => mix(bestGradient(from), bestGradient(to), t);
    for (let t = 0; t < 1;) {
      const start = this.#pointAt(from, to, t, this.added);
      if (!start) return false;
      const first = this.#placeAt(start, from, best(t));
      const rate = first.excess;
      const room = LARGEST_CHANGE * (from.sample.state.pressure + this.#feedback * this.added);
      const feeds = this.#feedback !== 0 && start.gasSuperficialVelocity > 0 && room > 0;
      const next = feeds ? Math.min(t + room / (rate * length), 1) : 1;
      const stride = (next - t) * length;
      const end = this.#pointAt(from, to, next, this.added + rate * stride);
      if (!end) return false;
      const second = this.#placeAt(end, to, best(next));
      this.#count(first, stride / 2);
      this.#count(second, stride / 2);
      this.added += ((rate + second.excess) * stride) / 2;
      t = next;
    }
    return true;
  }

  /** A loss grows with the mixture's velocity as the gas expands. A level bend's wall holds plugs as a run's does. */
  crossFitting(from: Node, to: Node, loss: number): boolean {
    const { segment, sample } = from;
    const point = this.#pointAt(from, to, 0, this.added);
    if (!point) return false;
    const { excess, responses, probed } = this.#placeAt(point, from, bestGradient(from));
    const share = Math.abs(to.fraction - from.fraction);
    const flowing = Math.max(loss - segment.startUp * share, 0);
    const lossAt = ({ point: at, flow }: StateFlow) => {
      const local = { ...sample, point: at, local: flow };
      return segment.loss ? segment.loss(local) - segment.startUp : dynamicPressure(at);
    };
    const nominal = lossAt(probed);
    this.#shifts.forEach((shift, index) => {
      const response = responses[index];
      if (!response || !(nominal > 0)) return;
      const change = this.#side * flowing * (lossAt(response.moved) / nominal - 1);
      shift.forward += change;
      shift.reverse -= change;
    });
    const expansion = mixtureVelocity(point) / mixtureVelocity(sample.point);
    if (expansion > 1) this.added += flowing * (expansion - 1);
    if (point.inclination === 0 || point.gravity === 0) this.added += segment.length * share * excess;
    this.fittings += loss * ((segment.error ?? ASSUMED_ERROR) ** this.#side - 1);
    return true;
  }

  get spreads(): Edge['spreads'] {
    const of = (index: number) =>
      Math.max(this.#shifts[index]?.forward ?? 0, this.#shifts[index]?.reverse ?? 0, 0);
    return {
      fittings: Math.abs(this.fittings),
      acceleration: Math.abs(this.acceleration),
      liquidFlow: of(0),
      gasFlow: of(1),
      bore: of(2),
      density: of(3),
      viscosity: of(4),
      surfaceTension: of(5),
      slope: of(6),
    };
  }

  /** The root sum of their squares. */
  get spread(): number {
    let sum = this.fittings ** 2 + this.acceleration ** 2;
    for (const { forward, reverse } of this.#shifts) sum += Math.max(forward, reverse, 0) ** 2;
    return Math.sqrt(sum);
  }

  get governing(): StateFlow | null {
    let most: Tally | undefined;
    for (const tally of this.#tallies) if (!most || tally.size > most.size) most = tally;
    return most?.at ?? null;
  }

  /** The momentum flux of two phases is as unsure as their slip. */
  accelerate({ sample: a }: Node, { sample: b }: Node, drop: number): void {
    if (isTwoPhase(a.point) || isTwoPhase(b.point))
      this.acceleration += drop * (ASSUMED_ERROR ** this.#side - 1);
  }
}

/** `conditions` are those that `solution` was found in. */
export function edgeOf(conditions: Conditions, solution: Solution, tolerances: Tolerances, side: Side): Edge {
  const march = new EdgeMarch(conditions, tolerances, side);
  const forward = conditions.knownAt === 'inlet';
  const steps = stepsOf(solution);
  const arrives = (forward ? steps : steps.reverse()).every(({ inlet, outlet }) => {
    const from = forward ? inlet : outlet;
    const to = forward ? outlet : inlet;
    if (from.segment.kind !== 'run')
      return march.crossFitting(from, to, outlet.drop.fittings - inlet.drop.fittings);
    march.accelerate(from, to, outlet.drop.acceleration - inlet.drop.acceleration);
    return march.crossRun(from, to);
  });
  const { spreads, spread, governing } = march;
  const { total } = solution.drop;
  if (side < 0) {
    const states = total + march.added;
    const floor = states > 0 ? 0 : -Infinity;
    return { drop: Math.max(states - spread, floor), states, spreads, governing, exhausted: false };
  }
  const far = solution.nodes.at(forward ? -1 : 0);
  // Upstream of a known outlet the flow is never nearer to choking than it was.
  const stiffness = forward ? 1 - Math.max(far?.sample.compressibility ?? 0, 0) : 1;
  const states = total + march.added / stiffness;
  const inlet = solution.inlet.pressure;
  const outlet = inlet - states;
  // An extra loss expands the gas downstream, which loses more in turn.
  const gasShare = forward && far ? gasVolumeFraction(far.sample.point) : 0;
  const expansion =
    gasShare > 0 && outlet > 0 ? mix(1, Math.max((inlet + outlet) / (2 * outlet), 1), gasShare) : 1;
  const drop = states + (spread * expansion) / stiffness;
  const choking = far
    ? chokingIn(far.segment, far.sample, far.fraction) * (solution.outlet.pressure / (inlet - drop)) ** 2
    : 0;
  const exhausted = forward && (!arrives || outlet <= 0 || drop >= inlet || choking >= 1);
  if (exhausted && gasShare > 0)
    return { drop: inlet, states: Math.min(states, inlet), spreads, governing, exhausted };
  return { drop, states, spreads, governing, exhausted };
}
