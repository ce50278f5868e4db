import { decide, firstFailure, solveScenario, type Decision } from '../analysis/judge.ts';
import { scenariosOf, withSection, type PreparedLine, type Scenario } from '../analysis/scenario.ts';
import type { Verdict } from '../analysis/types.ts';
import type { TubeSection } from '../project/line-schema.ts';
import { familyOf } from '../regimes/regime.ts';
import { worstVerdict } from '../rules/finding.ts';
import { avoids } from '../rules/kinds/regime.ts';
import type { Node } from '../solver/node.ts';

/** A tube that breaks no rule. */
export interface UsableTube {
  tube: TubeSection;
  verdict: Exclude<Verdict, 'fail'>;
}

/**
 * The scenario that last stopped each tube, and the one that stopped the latest. A search tries the first of these that
 * belongs to its line before the others, since a small change seldom frees it.
 */
const suspects = new WeakMap<TubeSection, { lineId: string; index: number }>();
let latestSuspect = 0;

/**
 * Whether a march has already failed: in an avoided regime, or past the limit by more than the route can give back.
 * A fall returns at most the liquid's head. An expansion returns pressure too, as may a change of phase, so such a
 * route is marched to its end.
 */
function hasFailed({ prepared, conditions }: Scenario): (node: Node) => boolean {
  const { rules, segments } = prepared;
  const fall = segments.reduce((sum, { rise }) => sum + Math.max(-rise, 0), 0);
  const recovers = segments.some(({ kind, heat }) => kind === 'area-change' || heat);
  const limit = recovers ? Infinity : (rules.maxPressureDrop?.value ?? Infinity);
  const direction = conditions.knownAt === 'inlet' ? 1 : -1;
  return ({ segment, drop, sample: { point, regime } }) =>
    (segment.kind !== 'area-change' && avoids(rules, familyOf(regime))) ||
    direction * drop.total > limit + point.liquidDensity * point.gravity * fall;
}

/** At every case and gravity; null as soon as the tube is known to fall short of `goal`. */
export function decisionsIn(
  prepared: PreparedLine,
  tube: TubeSection,
  goal: UsableTube['verdict'],
): Decision[] | null {
  const scenarios = scenariosOf(withSection(prepared, tube));
  const lineId = prepared.line.id;
  const suspect = suspects.get(tube);
  const first = suspect?.lineId === lineId ? suspect.index : latestSuspect;
  const decisions = new Array<Decision>(scenarios.length);
  for (const scenario of [...scenarios.slice(first), ...scenarios.slice(0, first)]) {
    const index = scenarios.indexOf(scenario);
    const solved = solveScenario(scenario, hasFailed(scenario));
    const decision = firstFailure(solved) ? null : decide(solved);
    if (decision?.verdict !== 'pass' && decision?.verdict !== goal) {
      suspects.set(tube, { lineId, index: (latestSuspect = index) });
      return null;
    }
    decisions[index] = decision;
  }
  return decisions;
}

/** The verdict alone. */
export function verdictIn(...args: Parameters<typeof decisionsIn>): UsableTube['verdict'] | null {
  const decisions = decisionsIn(...args);
  return decisions && (worstVerdict(decisions) === 'pass' ? 'pass' : 'at-risk');
}

/** The first of `tubes` that passes; failing that, the first at risk, if `goal` allows one. */
export function findUsableTube(
  prepared: PreparedLine,
  tubes: TubeSection[],
  goal: UsableTube['verdict'],
): UsableTube | null {
  let atRisk: UsableTube | null = null;
  for (const tube of tubes) {
    const verdict = verdictIn(prepared, tube, goal);
    if (verdict === 'pass') return { tube, verdict };
    if (verdict === goal) atRisk ??= { tube, verdict };
  }
  return atRisk;
}
