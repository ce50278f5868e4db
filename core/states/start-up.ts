import { GRADUAL, liquidGradient } from '../duct/friction-factor.ts';
import { flowPoint, isTwoPhase } from '../flow-point.ts';
import { localFlow } from '../friction/local-flow.ts';
import { boreFilling } from '../friction/mechanistic/plug-flow.ts';
import { restartGradient } from '../slugs/loads.ts';
import type { Node } from '../solver/node.ts';
import type { Conditions } from '../solver/sample.ts';
import type { Solution } from '../solver/solve.ts';
import { stepsOf } from './steps.ts';

/** What it takes to bring a stopped line up to its flow, Pa. The parts sum to the total. */
export interface StartUp {
  total: number;
  /** Of walls and fittings at the case's flow. */
  friction: number;
  /** Of valves that must crack open. */
  cracking: number;
  /** Beyond that friction, to move plugs on a wall that has dried. */
  plugs: number;
  /** Of every rise, full of liquid. */
  head: number;
}

/** Pa/m. A falling leg's friction may only bear its liquid's weight, so it is taken as if level. */
function gradientsAt({ sample }: Node, { models }: Conditions) {
  const { point, regime, local, flows, rarefaction } = sample;
  if (!isTwoPhase(point)) return { friction: local.frictionGradient / rarefaction, plugs: 0 };
  const level = point.inclination < 0 && point.gravity > 0 ? flowPoint(point) : null;
  if (level) level.inclination = 0;
  const friction = Math.max(((level && localFlow(level, regime, models)) ?? local).frictionGradient, 0);
  const beyond = boreFilling(point) * restartGradient(point) + liquidGradient(point, GRADUAL) - friction;
  return { friction, plugs: beyond > 0 ? beyond * flows.slugs : 0 };
}

/** Δp = friction + cracking pressures + dry plugs + ρL g Σ rises, with no credit for a fall. */
export function startUpOf(conditions: Conditions, solution: Solution): StartUp {
  let [friction, cracking, plugs, head] = [0, 0, 0, 0];
  for (const { inlet: from, outlet: to } of stepsOf(solution)) {
    const { segment } = from;
    const share = to.fraction - from.fraction;
    cracking += share * segment.startUp;
    friction += to.drop.fittings - from.drop.fittings - share * segment.startUp;
    if (segment.kind !== 'run') continue;
    for (const node of [from, to]) {
      const gradients = gradientsAt(node, conditions);
      const { liquidSuperficialVelocity, liquidDensity, gasDensity, gravity } = node.sample.point;
      friction += (gradients.friction * segment.length * share) / 2;
      plugs += (gradients.plugs * segment.length * share) / 2;
      head +=
        ((liquidSuperficialVelocity > 0 ? liquidDensity : gasDensity) *
          gravity *
          Math.max(segment.rise, 0) *
          share) /
        2;
    }
  }
  friction += Math.max(solution.drop.acceleration, 0);
  return { total: friction + cracking + plugs + head, friction, cracking, plugs, head };
}
