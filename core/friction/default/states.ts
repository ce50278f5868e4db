// The states other than the best estimate that a point may be in. Each fades in from the best estimate as it becomes
// credible, so a route can be integrated in any of them, and the top of the band has no jump.
import { withVelocities } from '../../flow-point.ts';
import { smoothStep } from '../../numerics/smooth-step.ts';
import { BOUNDARY_REACH } from '../../regimes/credible.ts';
import { BLOCKING_HOLDUP } from '../../regimes/mechanisms/annular-film.ts';
import { slowGasPlugs } from '../../regimes/possible.ts';
import { drainedHoldup, mayDrain, mayStayPrimed } from '../../slugs/legs.ts';
import type { Train } from '../../slugs/train.ts';
import { annularFilm, coreMultiplier } from '../mechanistic/annular-film.ts';
import type { FlowState } from '../types.ts';
import { defaultBlend } from './blend.ts';
import { Conditions } from './conditions.ts';
import { correlatedPart, trainPart } from './mixed-parts.ts';
import { separatedPart, withShare, type Part } from './part.ts';

export const TRAINS = new Map<FlowState['pattern'], Train>([
  ['short-slugs', { size: 'short', dry: false }],
  ['dry-slugs', { size: 'short', dry: true }],
  ['long-slugs', { size: 'long', dry: false }],
]);

/** A regime with this weight in the blend is fully credible. */
const CREDIBLE_SHARE = 0.3;

const isSeparated = (part: Part): boolean => part.model.family !== undefined;
const totalShare = (parts: Part[], separated: boolean): number =>
  parts.reduce((sum, part) => (isSeparated(part) === separated ? sum + part.share : sum), 0);
const credence = (share: number): number => smoothStep(share, 0, CREDIBLE_SHARE);
const mixedCredence = (parts: Part[]): number => credence(totalShare(parts, false));

const scaled = (parts: Part[], factor: number): Part[] =>
  parts.map((part) => withShare(part, part.share * factor));

const faded = (from: Part[], to: Part[], weight: number): Part[] =>
  weight === 0 ? from : weight === 1 ? to : scaled(from, 1 - weight).concat(scaled(to, weight));

/** Slugs are credible in slow gas, and where the blend holds them here or across a near boundary. */
export function slugCredence({ point }: Conditions, best: Part[]): number {
  let weight = Math.max(mixedCredence(best), slowGasPlugs(point));
  for (const gas of [1 / BOUNDARY_REACH, BOUNDARY_REACH]) {
    if (weight === 1) break;
    const near = withVelocities(
      point,
      BOUNDARY_REACH * point.liquidSuperficialVelocity,
      gas * point.gasSuperficialVelocity,
    );
    weight = Math.max(weight, mixedCredence(defaultBlend(new Conditions(near))) * mayStayPrimed(point));
  }
  return weight;
}

function slugParts(conditions: Conditions, train: Train): Part[] {
  const { laminarSlugs } = conditions;
  if (laminarSlugs === 0) return [correlatedPart(conditions, 1)];
  const laminar = trainPart(conditions, laminarSlugs, train);
  return laminarSlugs === 1 ? [laminar] : [laminar, correlatedPart(conditions, 1 - laminarSlugs)];
}

function patternParts(
  conditions: Conditions,
  best: Part[],
  pattern: FlowState['pattern'],
  slugs?: number,
): Part[] {
  if (pattern === 'separated') {
    if (best.every(isSeparated) || !best.some(isSeparated)) return best;
    const share = totalShare(best, true);
    return faded(best, scaled(best.filter(isSeparated), 1 / share), credence(share));
  }
  const train = TRAINS.get(pattern);
  const weight = train ? (slugs ?? slugCredence(conditions, best)) : 0;
  return train && weight > 0 ? faded(best, slugParts(conditions, train), weight) : best;
}

/**
 * A falling leg that runs part full: the wall bears the liquid's weight, H Δρ g |sin β|, and the pressure falls only
 * by the friction of the gas, (dp/dz)_G/α^2.5. It ends where the gas drags the film as hard as gravity does.
 */
function drainedParts({ point, gas, weight }: Conditions, primed: Part[]): Part[] {
  const possible = mayDrain(point);
  if (possible === 0) return primed;
  const holdup = drainedHoldup(point);
  const film = Math.min(holdup, BLOCKING_HOLDUP);
  const borne = -weight * holdup;
  const dragged = smoothStep((gas * coreMultiplier(film, 1 - film)) / borne, 0.3, 1);
  const solution = { gradient: borne + gas / (1 - holdup) ** 2.5, voidFraction: 1 - holdup };
  return faded(primed, [separatedPart(annularFilm, 1, solution)], possible * (1 - dragged));
}

/** The blend in a state, from that of the best estimate. Where the state is not credible, it is that blend. `slugs` is their credence, if known. */
export function stateParts(
  conditions: Conditions,
  best: Part[],
  { pattern, drained }: FlowState,
  slugs?: number,
): Part[] {
  const parts = patternParts(conditions, best, pattern, slugs);
  return drained ? drainedParts(conditions, parts) : parts;
}
