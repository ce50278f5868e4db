import type { ResolvedCase } from '../analysis/resolve-case.ts';
import { solveScenario } from '../analysis/judge.ts';
import { WETTED_WALL } from '../analysis/narrowing.ts';
import {
  prepareLine,
  scenariosOf,
  withSection,
  type PreparedLine,
  type Scenario,
} from '../analysis/scenario.ts';
import { scaledFlows } from '../project/flows.ts';
import { hasHeat } from '../project/heat.ts';
import type { Line, OperatingCase, RouteElement, TubeSection } from '../project/line-schema.ts';
import type { Settings } from '../project/project-schema.ts';
import { FAMILY_LABELS } from '../regimes/regime.ts';
import { dryoutRule } from '../rules/kinds/dryout.ts';
import { startUpRule } from '../rules/kinds/start-up.ts';
import { maxWallRule, minWallRule } from '../rules/kinds/wall-temperature.ts';
import { RULES } from '../rules/registry.ts';
import { givesAngles } from '../solver/wetting.ts';
import { CATALOGUES } from '../tubes/catalogues.ts';
import { geometryOf } from '../tubes/section.ts';
import { formatValue } from '../units/format.ts';
import { BORES } from '../units/quantity.ts';
import { byObjective, tubesOf } from './size.ts';
import type { Remedy } from './types.ts';
import { findUsableTube, verdictIn, type UsableTube } from './usable-tube.ts';

const FACTORS = [1.1, 1.25, 1.5, 2, 3, 5, 7, 10, 15, 20, 30, 50, 100, 200, 500, 1000];
/** Degrees: what can be had by fitting a level line differently. */
const SLOPES = [0.5, 1, 2, 5, 10];
/** The liquid is a line's duty, so no remedy changes it by more than this factor. Gas can be vented or added. */
const MOST_LIQUID_CHANGE = 10;
const SLUG_BORES = [3, 5, 10, 20];

interface Search {
  prepared: PreparedLine;
  tubes: TubeSection[];
  /** One step better than the line manages now. */
  goal: UsableTube['verdict'];
}

/** One size of a change. A series of them runs from the least to the greatest. */
interface Trial {
  line: Line;
  /** The change as an order, such as "Raise the gas flow by a factor of 2". */
  change: string;
  /** Its size alone, for saying how far the window stays open. */
  extent?: string;
}

function remedyOf(
  kind: Remedy['kind'],
  change: string,
  { tube, verdict }: UsableTube,
  line: Line | null,
  more = '',
): Remedy {
  const result = verdict === 'pass' ? 'passes' : 'breaks no rule, though it is at risk';
  return {
    kind,
    message: `${change}: ${tube.name} then ${result}.${more}`,
    tube: tube.name,
    verdict,
    line: line && { ...line, section: tube },
  };
}

/** The least change of a series that lets a tube through, and how much further that tube holds. */
function leastChange({ prepared, tubes, goal }: Search, kind: Remedy['kind'], trials: Trial[]): Remedy[] {
  for (const [index, trial] of trials.entries()) {
    const usable = findUsableTube(prepareLine(prepared.settings, trial.line), tubes, goal);
    if (!usable) continue;
    const further = trial.extent === undefined ? [] : trials.slice(index + 1);
    const closes = further.findIndex(
      ({ line }) => !verdictIn(prepareLine(prepared.settings, line), usable.tube, goal),
    );
    const last = (closes < 0 ? further : further.slice(0, closes)).at(-1)?.extent;
    return [
      remedyOf(
        kind,
        trial.change,
        usable,
        trial.line,
        last ? ` The window stays open as far as ${last}.` : '',
      ),
    ];
  }
  return [];
}

/** A looser limit never stops a tube, so the search starts at the first that gets through at the loosest. */
function leastRelaxation(search: Search, trials: Trial[]): Remedy[] {
  const loosest = trials.at(-1);
  if (!loosest) return [];
  const prepared = prepareLine(search.prepared.settings, loosest.line);
  const first = search.tubes.findIndex((tube) => verdictIn(prepared, tube, search.goal));
  return first < 0 ? [] : leastChange({ ...search, tubes: search.tubes.slice(first) }, 'limit', trials);
}

function scaleCase({ operating }: ResolvedCase, phase: 'liquid' | 'gas', factor: number): OperatingCase {
  const [liquid, gas] = phase === 'liquid' ? [factor, 1] : [1, factor];
  return { ...operating, flows: scaledFlows(operating.flows, liquid, gas) };
}

function flowTrials({ line, cases, units }: PreparedLine, phase: 'liquid' | 'gas', raise: boolean): Trial[] {
  const flows = cases.map(({ state }) => state[`${phase}Flow`]);
  if (flows.every((flow) => flow === 0)) return [];
  return FACTORS.filter((size) => phase === 'gas' || size <= MOST_LIQUID_CHANGE).map((size) => {
    const factor = raise ? size : 1 / size;
    const amount = flows.length > 1 ? '' : ` (${formatValue('massFlow', (flows[0] ?? 0) * factor, units)})`;
    const extent = `a factor of ${String(size)}${amount}`;
    return {
      line: { ...line, cases: cases.map((resolved) => scaleCase(resolved, phase, factor)) },
      change: `${raise ? 'Raise' : 'Lower'} the ${phase} flow${flows.length > 1 ? ' of every case' : ''} by ${extent}`,
      extent,
    };
  });
}

/** Tilts the level runs. A tilt against a rise or a fall would move an end of the line, so none is offered. */
function slopeTrials({ line, segments }: PreparedLine, direction: 1 | -1): Trial[] {
  const isLevel = (element: RouteElement) => element.kind === 'run' && element.inclination === 0;
  if (!line.route.some(isLevel) || segments.some(({ rise }) => direction * rise < 0)) return [];
  return SLOPES.map((slope) => {
    const route = line.route.map((element) =>
      isLevel(element) ? { ...element, inclination: direction * slope, rise: null } : element,
    );
    const extent = `${String(slope)}°`;
    return {
      line: { ...line, route },
      change: `Slope the level runs ${direction > 0 ? 'up' : 'down'} by ${extent}, if the outlet can move`,
      extent,
    };
  });
}

/** What a test might show. The value has to come from that test, so no changed line is offered. */
function wettingRemedies(search: Search): Remedy[] {
  const { line, wetting } = search.prepared;
  const angles = givesAngles(wetting)
    ? []
    : [
        {
          line: { ...line, ...WETTED_WALL },
          change: 'Give the contact angles, if a test shows that the wall stays wetted',
        },
      ];
  const lengths = (line.slugLength ? [] : SLUG_BORES).map((bores) => ({
    line: { ...line, slugLength: { value: bores, unit: BORES } },
    change: `Give the slug length, if the inlet makes slugs of ${String(bores)} bores`,
  }));
  return [
    ...leastChange(search, 'contact-angles', angles),
    ...leastChange(search, 'slug-length', lengths),
  ].map((remedy) => ({ ...remedy, line: null }));
}

/** The best tube of the catalogues that the line does not draw on. */
function catalogueRemedies({ prepared, goal }: Search): Remedy[] {
  const { line, rules } = prepared;
  const wider = { ...prepared, rules: { ...rules, catalogues: CATALOGUES.map(({ id }) => id) } };
  const usable = findUsableTube(prepared, byObjective(prepared, tubesOf(wider)), goal);
  const catalogue = CATALOGUES.find(({ id }) => id === usable?.tube.catalogue);
  if (!usable || !catalogue) return [];
  const changed = {
    ...line,
    rules: { ...rules, catalogues: [...new Set([...rules.catalogues, catalogue.id])] },
  };
  return [remedyOf('catalogue', `Add the catalogue “${catalogue.name}”`, usable, changed)];
}

/** For each rule, its ever looser settings. */
function limitTrials({ line, rules, units }: PreparedLine): Trial[][] {
  // A brief allowance to start is easier to grant than any steady limit.
  const ordered = RULES.toSorted((a, b) => Number(b.id === startUpRule.id) - Number(a.id === startUpRule.id));
  return ordered.map(({ relax }) => {
    const looser = FACTORS.flatMap((factor) => relax?.(rules, factor, units) ?? []);
    const distinct = looser.filter(({ change }, index) => change !== looser[index - 1]?.change);
    return distinct.map(({ rules: changed, change }) => ({
      line: { ...line, rules: { ...rules, ...changed } },
      change,
    }));
  });
}

/** A higher Mach limit would only let a very large tube through a vent. */
function ventTrials(prepared: PreparedLine): Trial[] {
  const { line, rules } = prepared;
  const isSonic = (scenario: Scenario) => {
    const { solution } = solveScenario(scenario);
    return solution.status === 'ok' && solution.sonic.length > 0;
  };
  if (rules.maxMach === null || !scenariosOf(prepared).some(isSonic)) return [];
  return [
    {
      line: { ...line, rules: { ...rules, maxMach: null } },
      change: 'Lift the Mach limit, as a vent is sonic',
    },
  ];
}

function regimeTrials({ line, rules }: PreparedLine): Trial[][] {
  return rules.avoid.map((allowed) => [
    {
      line: { ...line, rules: { ...rules, avoid: rules.avoid.filter((family) => family !== allowed) } },
      change: `Allow ${FAMILY_LABELS[allowed].toLowerCase()} flow, and design the hardware downstream for it`,
    },
  ]);
}

/** Names a gravity that alone closes the window. The gravities belong to the project, so the line is not changed. */
function gravityRemedies({ prepared, tubes, goal }: Search): Remedy[] {
  const { gravityCases } = prepared.settings;
  if (gravityCases.length < 2) return [];
  return gravityCases.flatMap((left) => {
    const settings = {
      ...prepared.settings,
      gravityCases: gravityCases.filter((gravity) => gravity !== left),
    };
    const usable = findUsableTube({ ...prepared, settings }, tubes, goal);
    return usable
      ? remedyOf('gravity', `Leave out ${left.name}, if the line need not work there`, usable, null)
      : [];
  });
}

const flowRemedies = (search: Search): Remedy[] =>
  (['gas', 'liquid'] as const).flatMap((phase) =>
    [true, false].flatMap((raise) =>
      leastChange(search, `${phase}-flow`, flowTrials(search.prepared, phase, raise)),
    ),
  );

/** A heated line takes a hundred times as long to solve, so its remedies are tried on about this many tubes. */
const HEATED_TUBES = 10;
const THERMAL_RULES = [dryoutRule.id, maxWallRule.id, minWallRule.id];

/** Spread over the bores, and still in the order of the objective. */
function fewOf(tubes: TubeSection[], keep: TubeSection | undefined): TubeSection[] {
  const byBore = tubes.toSorted((a, b) => geometryOf(a).diameter - geometryOf(b).diameter);
  const stride = Math.ceil(tubes.length / HEATED_TUBES);
  return tubes.filter((tube) => tube === keep || byBore.indexOf(tube) % stride === 0);
}

/** Whether the heat is what stops the line, so that no change of slope or limit elsewhere could help. */
const heatGoverns = (prepared: PreparedLine): boolean =>
  scenariosOf(prepared).some((scenario) => {
    const { solution, findings } = solveScenario(scenario);
    return solution.status === 'ok'
      ? findings.some(({ rule }) => THERMAL_RULES.includes(rule))
      : solution.fault !== null && !solution.stop.startsWith('pressure');
  });

/**
 * Single changes that would let a tube through, each one tried in full, and the easiest to make first. Empty when a tube
 * passes already. With `brief`, the flows and gravities are changed only if nothing else will do.
 */
export function suggestRemedies(settings: Settings, line: Line, { brief = false } = {}): Remedy[] {
  const prepared = prepareLine(settings, line);
  const tubes = byObjective(prepared, tubesOf(prepared));
  const best = findUsableTube(prepared, tubes, 'at-risk');
  if (best?.verdict === 'pass') return [];
  const heated = hasHeat(line);
  const search: Search = {
    prepared,
    tubes: heated ? fewOf(tubes, best?.tube) : tubes,
    goal: best ? 'pass' : 'at-risk',
  };
  if (heated && heatGoverns(best ? withSection(prepared, best.tube) : prepared)) return flowRemedies(search);
  const easier = [
    ...leastChange(search, 'limit', ventTrials(prepared)),
    ...catalogueRemedies(search),
    ...wettingRemedies(search),
    ...regimeTrials(prepared).flatMap((trials) => leastChange(search, 'regime-rule', trials)),
    ...([-1, 1] as const).flatMap((direction) =>
      leastChange(search, 'inclination', slopeTrials(prepared, direction)),
    ),
    ...limitTrials(prepared).flatMap((trials) => leastRelaxation(search, trials)),
  ];
  return brief && easier.length > 0
    ? easier
    : [...easier, ...flowRemedies(search), ...gravityRemedies(search)];
}
