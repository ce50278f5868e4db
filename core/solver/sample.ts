import type { Duct } from '../elements/segment.ts';
import { flowPoint, type FlowPoint, type ThermalProperties } from '../flow-point.ts';
import { flash, meanFreePath, slopesBetween, streamAt } from '../fluids/stream.ts';
import type { FluidFault, FluidState, Slopes, Stream, StreamState } from '../fluids/types.ts';
import { StateFlows } from '../friction/local-flow.ts';
import { slipFactor } from '../friction/rarefied.ts';
import type { FlowState, LocalFlow, ModelChoice } from '../friction/types.ts';
import { massFlux } from '../groups.ts';
import { clamp } from '../numerics/smooth-step.ts';
import { classify } from '../regimes/classify.ts';
import type { Regime } from '../regimes/regime.ts';
import { vary, type Variation } from './variation.ts';
import { applyWetting, type Wetting } from './wetting.ts';

/** All that a solution depends on, beside the route and the stream. */
export interface Conditions {
  /** The end of the route at which the stream is given. */
  knownAt: 'inlet' | 'outlet';
  gravity: number;
  models: ModelChoice;
  wetting: Wetting;
  /** Which of the credible states the flow is taken to be in. */
  flowState: FlowState;
  /** A departure from the nominal inputs and models, for an uncertainty sample. */
  variation: Variation | null;
  /** The most pressure that a fan behind the gas can give, Pa, where that is known. */
  shutOff?: number;
}

/** The flow in one duct at one pressure. */
export interface Sample {
  duct: Duct;
  stream: Stream;
  state: StreamState;
  point: FlowPoint;
  regime: Regime;
  local: LocalFlow;
  /** The same in the point's other states. */
  flows: StateFlows;
  /** -d(momentum flux)/dp. The flow chokes where it reaches 1. */
  compressibility: number;
  /** The same with no slip, which chokes at a lower flow. */
  homogeneousCompressibility: number;
  /** The factor by which slip at the wall lowers the friction of a gas alone. */
  rarefaction: number;
}

const PRESSURE_NUDGE = 1e-6;
/** J/kg. */
const ENTHALPY_NUDGE = 0.1;

function thermalOf({ liquid, gas }: FluidState): ThermalProperties | null {
  if (liquid.conductivity === null || liquid.heatCapacity === null) return null;
  if (gas.conductivity === null || gas.heatCapacity === null) return null;
  return {
    liquidConductivity: liquid.conductivity,
    gasConductivity: gas.conductivity,
    liquidHeatCapacity: liquid.heatCapacity,
    gasHeatCapacity: gas.heatCapacity,
  };
}

export function pointAt(
  { gravity, wetting, variation }: Conditions,
  duct: Duct,
  state: StreamState,
): FlowPoint {
  const { liquidFlow, gasFlow } = state;
  const point = flowPoint({
    diameter: duct.diameter,
    gap: duct.gap,
    roughness: duct.roughness,
    inclination: duct.inclination,
    gravity,
    liquidSuperficialVelocity: liquidFlow / (state.liquid.density * duct.area),
    gasSuperficialVelocity: gasFlow / (state.gas.density * duct.area),
    liquidDensity: state.liquid.density,
    gasDensity: state.gas.density,
    liquidViscosity: state.liquid.viscosity,
    gasViscosity: state.gas.viscosity,
    surfaceTension: state.surfaceTension,
    interfaceCurvature: null,
    thermal: thermalOf(state),
  });
  applyWetting(point, wetting, duct);
  return variation ? vary(point, variation) : point;
}

/**
 * The change of the momentum flux G² v. At a slip ratio S, v is eq. 29 of Balasubramaniam et al. (2006), with α
 * written through S:
 *
 *   v = (x S + 1 − x) ((1 − x)/ρ_L + x/(ρ_G S))
 */
function momentumChange({ state, point }: Sample, by: Slopes, slip: number): number {
  const { quality: x, liquid, gas } = state;
  const [vL, vG] = [1 / liquid.density, 1 / (gas.density * slip)];
  const volume = (1 - x) * vL + x * vG;
  const growth =
    (vG - vL) * by.quality - (1 - x) * vL * vL * by.liquidDensity - (x * vG * by.gasDensity) / gas.density;
  return massFlux(point) ** 2 * ((slip - 1) * by.quality * volume + (x * slip + 1 - x) * growth);
}

/**
 * It is held fixed in a derivative: differentiating the void model instead would turn its steep blends between
 * regimes into false choking. Gas that buoyancy holds back in a falling leg counts as moving with the liquid.
 */
function slipRatio({ point, local: { voidFraction } }: Sample): number {
  const { liquidSuperficialVelocity: uls, gasSuperficialVelocity: ugs } = point;
  return uls > 0 && ugs > 0 ? clamp((ugs * (1 - voidFraction)) / (uls * voidFraction), 1, 1e6) : 1;
}

/** A state a small step of pressure or enthalpy away. */
export interface Neighbour {
  state: StreamState;
  step: number;
}

/** The step is taken the other way at the edge of the fluids' range. */
export function neighbourOf({ stream, state }: Sample, by: 'pressure' | 'enthalpy'): Neighbour {
  const usual = by === 'pressure' ? -PRESSURE_NUDGE * stream.pressure : ENTHALPY_NUDGE;
  for (const step of [usual, -usual]) {
    const other = flash(
      by === 'pressure'
        ? streamAt(stream, stream.pressure + step)
        : streamAt(stream, stream.pressure, stream.enthalpy + step),
    );
    if (other.cause === null) return { state: other, step };
  }
  return { state, step: usual };
}

/** G² ∂v/∂h: the drop that accelerates the flow, for each J/kg added. */
export const expansionByHeat = (sample: Sample, warmer: Neighbour): number =>
  momentumChange(sample, slopesBetween(sample.state, warmer.state, warmer.step), slipRatio(sample));

function slopesByPressure(sample: Sample): Slopes {
  if (sample.state.byPressure) return sample.state.byPressure;
  const { state, step } = neighbourOf(sample, 'pressure');
  return slopesBetween(sample.state, state, step);
}

/** λ/D of the gas. */
export const knudsenOf = ({ state, duct }: Pick<Sample, 'state' | 'duct'>): number =>
  state.gasFlow > 0 ? meanFreePath(state) / duct.diameter : 0;

/** `no-model` where the friction model that the user chose has no answer. */
export function sampleAt(
  conditions: Conditions,
  duct: Duct,
  stream: Stream,
): Sample | FluidFault['cause'] | 'no-model' {
  const state = flash(stream);
  if (state.cause !== null) return state.cause;
  const point = pointAt(conditions, duct, state);
  const regime = classify(point, conditions.models.map);
  const flows = new StateFlows(point, conditions.models);
  const local = flows.in(conditions.flowState);
  if (!local) return 'no-model';
  const sample = {
    duct,
    stream,
    state,
    point,
    regime,
    local,
    flows,
    compressibility: 0,
    homogeneousCompressibility: 0,
    rarefaction: 1,
  };
  if (state.liquidFlow === 0) sample.rarefaction = slipFactor(knudsenOf(sample));
  if (state.gasFlow > 0 || state.saturation) {
    const slopes = slopesByPressure(sample);
    sample.compressibility = -momentumChange(sample, slopes, slipRatio(sample));
    sample.homogeneousCompressibility = -momentumChange(sample, slopes, 1);
  }
  return sample;
}

/**
 * Velocity over the mixture's sound speed. For gas alone it is the usual adiabatic Mach number, so an
 * isothermal line chokes at 1/√γ.
 */
export function machOf({ state, compressibility }: Sample): number {
  const gamma = state.saturation ? 1 : (state.gas.density * state.gasSoundSpeed ** 2) / state.pressure;
  return Math.sqrt(Math.max(compressibility, 0) / gamma);
}
