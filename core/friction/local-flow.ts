import { isTwoPhase, type FlowPoint } from '../flow-point.ts';
import { gasReynolds, liquidReynolds } from '../groups.ts';
import type { Regime } from '../regimes/regime.ts';
import { USUAL_TRAIN } from '../slugs/train.ts';
import { chosenFriction, chosenVoid } from './chosen.ts';
import { defaultBlend, heaviest } from './default/blend.ts';
import { Conditions } from './default/conditions.ts';
import { trainPart } from './default/mixed-parts.ts';
import type { Part } from './default/part.ts';
import { slugCredence, stateParts, TRAINS } from './default/states.ts';
import { chosenBand, defaultBand, singlePhaseBand } from './error-band.ts';
import { gasGradient, GRADUAL, liquidGradient } from '../duct/friction-factor.ts';
import { singlePhase } from '../duct/single-phase.ts';
import { plugFlow } from './mechanistic/plug-flow.ts';
import type { FlowState, FrictionModel, LocalFlow, ModelChoice } from './types.ts';

function singlePhaseFlow(point: FlowPoint, regime: Regime): LocalFlow {
  // With nothing flowing, only the regime says what fills the tube.
  const isGas = point.gasSuperficialVelocity > 0 || regime === 'gas-only';
  const { low, high } = singlePhaseBand(point, isGas ? gasReynolds(point) : liquidReynolds(point));
  return {
    frictionGradient: isGas ? gasGradient(point, GRADUAL) : liquidGradient(point, GRADUAL),
    voidFraction: isGas ? 1 : 0,
    headVoid: isGas ? 1 : 0,
    frictionModel: singlePhase.id,
    voidModel: singlePhase.id,
    errorLow: low,
    errorHigh: high,
  };
}

function blendedFlow(conditions: Conditions, parts: Part[]): LocalFlow {
  let gradient = 0;
  let voidFraction = 0;
  let headVoid = 0;
  for (const part of parts) {
    gradient += part.share * part.gradient;
    voidFraction += part.share * part.voidFraction;
    headVoid += part.share * part.headVoid;
  }
  const { model, voidModel } = heaviest(parts);
  const { low, high } = defaultBand(conditions, parts, gradient);
  return {
    frictionGradient: gradient,
    voidFraction: Math.min(voidFraction, 1),
    headVoid: Math.min(headVoid, 1),
    frictionModel: model.id,
    voidModel,
    errorLow: low,
    errorHigh: high,
  };
}

/** A model without a void fraction of its own keeps the automatic one. */
function chosenFlow(model: FrictionModel, conditions: Conditions, automatic: LocalFlow): LocalFlow | null {
  const friction = model.evaluate(conditions.point);
  if (!friction || !Number.isFinite(friction.gradient)) return null;
  const { low, high } = chosenBand(model, conditions, friction.gradient, automatic);
  return {
    frictionGradient: friction.gradient,
    voidFraction: friction.voidFraction ?? automatic.voidFraction,
    headVoid: friction.voidFraction ?? automatic.headVoid,
    frictionModel: model.id,
    voidModel: friction.voidFraction === null ? automatic.voidModel : model.id,
    errorLow: low,
    errorHigh: high,
  };
}

export const BEST_ESTIMATE: FlowState = { pattern: 'leading', drained: false };

/** A model chosen by name has one state, but for plug flow, whose slugs may still be short, long or dry. */
function twoPhaseFlow(point: FlowPoint, model: FrictionModel | null, state: FlowState): LocalFlow | null {
  const conditions = new Conditions(point);
  if (model === plugFlow)
    return blendedFlow(conditions, [trainPart(conditions, 1, TRAINS.get(state.pattern) ?? USUAL_TRAIN)]);
  const best = defaultBlend(conditions);
  if (model) return chosenFlow(model, conditions, blendedFlow(conditions, best));
  return blendedFlow(conditions, state === BEST_ESTIMATE ? best : stateParts(conditions, best, state));
}

/** Wall friction and void fraction at a point. Null only when a model that the user chose has no answer. */
export function localFlow(
  point: FlowPoint,
  regime: Regime,
  choice: ModelChoice,
  state = BEST_ESTIMATE,
): LocalFlow | null {
  if (!isTwoPhase(point)) return singlePhaseFlow(point, regime);
  const flow = twoPhaseFlow(point, chosenFriction(choice), state);
  const voidModel = chosenVoid(choice);
  if (!flow || !voidModel) return flow;
  const voidFraction = voidModel.evaluate(point);
  return { ...flow, voidFraction, headVoid: voidFraction, voidModel: voidModel.id };
}

/** `localFlow` at one point in several states, which share their work. */
export class StateFlows {
  readonly point: FlowPoint;
  readonly #choice: ModelChoice;
  readonly #like: StateFlows | undefined;
  /** Null unless the automatic two-phase models apply. */
  readonly #conditions: Conditions | null;
  #slugs: number | undefined;
  #best: Part[] | undefined;
  #bestFlow: LocalFlow | null | undefined;

  /** Slugs are taken to be as credible as they are in `like`, if it is given. */
  constructor(point: FlowPoint, choice: ModelChoice, like?: StateFlows) {
    this.point = point;
    this.#choice = choice;
    this.#like = like;
    const automatic = isTwoPhase(point) && choice.friction === null && choice.voidFraction === null;
    this.#conditions = automatic ? new Conditions(point) : null;
  }

  /** From 0 to 1, how credible slugs are at a two-phase point. */
  get slugs(): number {
    if (this.#like) return this.#like.slugs;
    if (this.#slugs !== undefined) return this.#slugs;
    const conditions = this.#conditions ?? new Conditions(this.point);
    return (this.#slugs = slugCredence(conditions, (this.#best ??= defaultBlend(conditions))));
  }

  /** A state that is not credible here has the best estimate's own object. */
  in(state: FlowState): LocalFlow | null {
    const conditions = this.#conditions;
    if (!conditions) return this.#alone(state);
    if (state === BEST_ESTIMATE)
      return (this.#bestFlow ??= blendedFlow(conditions, (this.#best ??= defaultBlend(conditions))));
    const slugs = TRAINS.has(state.pattern) ? this.slugs : 0;
    // Where slugs are certain to be credible, a train owes nothing to the best estimate's blend.
    const best = slugs === 1 ? [] : (this.#best ??= defaultBlend(conditions));
    const parts = stateParts(conditions, best, state, slugs);
    return parts === best ? this.in(BEST_ESTIMATE) : blendedFlow(conditions, parts);
  }

  #alone(state: FlowState): LocalFlow | null {
    const model = chosenFriction(this.#choice);
    return isTwoPhase(this.point) && (!model || model === plugFlow)
      ? localFlow(this.point, 'liquid-only', this.#choice, state)
      : (this.#bestFlow ??= localFlow(this.point, 'liquid-only', this.#choice));
  }
}
