import { problemOf } from '../analysis/analyse.ts';
import { conclude } from '../analysis/judge.ts';
import { prepareLine, type PreparedLine } from '../analysis/scenario.ts';
import { InputError } from '../errors.ts';
import type { Line, TubeSection } from '../project/line-schema.ts';
import type { Settings } from '../project/project-schema.ts';
import { machRule } from '../rules/kinds/mach.ts';
import { MAY_CLOG } from '../rules/kinds/min-bore.ts';
import { RULES } from '../rules/registry.ts';
import { UNSOLVED } from '../rules/unsolved.ts';
import { tubesFor } from '../tubes/catalogues.ts';
import { geometryOf } from '../tubes/section.ts';
import { formatValue } from '../units/format.ts';
import { isSameTube, massesOf, summariseTube, tryTube } from './candidate.ts';
import type { CandidateSummary, Sizing, SizingSummary } from './types.ts';
import { decisionsIn } from './usable-tube.ts';

const RUNNERS_UP = 3;

/** The tubes of the line's catalogues and its own, by rising bore. */
export function tubesOf({ settings, line, rules }: PreparedLine): TubeSection[] {
  if (line.route.every((element) => element.section)) {
    throw new InputError(
      'Every element has a section of its own, so there is no tube to size. Let at least one use the line’s.',
      'route',
    );
  }
  const tubes = tubesFor(rules.catalogues, settings.customTubes, settings.displayUnits);
  const own = line.section;
  if (own.kind === 'tube' && !tubes.some((tube) => isSameTube(own, tube))) {
    const wider = tubes.findIndex((tube) => geometryOf(tube).diameter > geometryOf(own).diameter);
    tubes.splice(wider < 0 ? tubes.length : wider, 0, own);
  }
  if (tubes.length === 0)
    throw new InputError(
      'The chosen catalogues hold no tubes. Add a custom tube, or choose another catalogue.',
      'rules.catalogues',
    );
  return tubes;
}

/** `tubes`, which come by rising bore, with the best by the line's objective first. */
export function byObjective(prepared: PreparedLine, tubes: TubeSection[]): TubeSection[] {
  if (prepared.rules.objective === 'bore') return tubes;
  const masses = new Map(tubes.map((tube) => [tube, massesOf(prepared, tube).wetMass]));
  return tubes.toSorted((a, b) => (masses.get(a) ?? 0) - (masses.get(b) ?? 0));
}

function cloggingRemark({ rules, cases, units }: PreparedLine, { innerDiameter }: CandidateSummary): string {
  if (rules.minBore || innerDiameter >= MAY_CLOG || cases.every(({ state }) => state.liquidFlow === 0))
    return '';
  return ` Its bore of ${formatValue('diameter', innerDiameter, units, 3)} can clog: unless the liquid is clean, set a minimum bore.`;
}

function conclusionOf(
  prepared: PreparedLine,
  candidates: CandidateSummary[],
  recommended?: CandidateSummary,
): string {
  const best = prepared.rules.objective === 'mass' ? 'lightest' : 'smallest';
  const clogging = recommended ? cloggingRemark(prepared, recommended) : '';
  if (recommended?.verdict === 'pass')
    return `${recommended.name} is the ${best} tube that passes at every gravity and case.${clogging}`;
  if (recommended)
    return `No tube passes cleanly. ${recommended.name} is the ${best} that breaks no rule. ${recommended.reason}${clogging}`;
  const counts = [...UNSOLVED, ...RULES].flatMap(({ id, name }) => {
    const stopped = candidates.filter(({ rules }) => rules.includes(id)).length;
    return stopped > 0 ? `${String(stopped)} by ${name}` : [];
  });
  const telling =
    candidates.find(({ rules }) => rules.length === 1 && rules[0] === machRule.id) ??
    candidates.findLast(({ rules }) => rules.includes('no-solution'));
  const cause = telling ? ` In ${telling.name}: ${telling.reason}` : '';
  return `Every tube fails (${String(candidates.length)} tried): ${counts.join(', ')}.${cause}`;
}

/** What was found of each tube, by rising bore. */
type Tried<C = CandidateSummary> = Map<TubeSection, C>;

/** Passing is not monotonic in the bore, so each of the tubes is tried. */
const tryAll = (prepared: PreparedLine): Tried =>
  new Map(tubesOf(prepared).map((tube) => [tube, tryTube(prepared, tube, false).summary]));

type Trial = [tube: TubeSection, found: ReturnType<typeof tryTube>];

/** The tubes that can be recommended or runners-up, by rising bore. Those behind enough passing tubes are not tried. */
function tryBest(prepared: PreparedLine): Trial[] {
  const tubes = tubesOf(prepared);
  const passing: Trial[] = [];
  const atRisk: Trial[] = [];
  for (const tube of byObjective(prepared, tubes)) {
    const decisions = decisionsIn(prepared, tube, 'at-risk');
    if (!decisions) continue;
    const summary = summariseTube(prepared, tube, decisions);
    (summary.verdict === 'pass' ? passing : atRisk).push([tube, { summary, decisions }]);
    if (passing.length > RUNNERS_UP) break;
    atRisk.splice(1 + RUNNERS_UP);
  }
  const best = [...passing, ...atRisk].slice(0, 1 + RUNNERS_UP);
  return best.sort(([a], [b]) => tubes.indexOf(a) - tubes.indexOf(b));
}

/** Where every tube fails, the conclusion counts what stopped each. */
function tryShortlist(prepared: PreparedLine): Tried {
  const best = tryBest(prepared);
  return best.length > 0 ? new Map(best.map(([tube, { summary }]) => [tube, summary])) : tryAll(prepared);
}

function rank<C extends CandidateSummary>(
  prepared: PreparedLine,
  tried: Tried<C>,
): { sizing: Sizing<C>; section: TubeSection | null } {
  const { line } = prepared;
  const ordered = byObjective(prepared, [...tried.keys()]);
  const ranked = ['pass', 'at-risk'].flatMap((verdict) =>
    ordered.filter((tube) => tried.get(tube)?.verdict === verdict),
  );
  const [recommended, ...others] = ranked.flatMap((tube) => tried.get(tube) ?? []);
  const candidates = [...tried.values()];
  const sizing = {
    lineId: line.id,
    line: line.name,
    objective: prepared.rules.objective,
    recommended: recommended ?? null,
    runnersUp: others.slice(0, RUNNERS_UP),
    candidates,
    conclusion: conclusionOf(prepared, candidates, recommended),
  };
  return { sizing, section: ranked[0] ?? null };
}

/** The sizing matrix: whole, or with `shortlist` for the tubes of `shortlistSizing` alone. */
export function sizeLine(settings: Settings, line: Line, { shortlist = false } = {}): Sizing {
  const prepared = prepareLine(settings, line);
  const withCells = ([section, { summary, decisions }]: Trial) => {
    const cells = decisions.map((decision) => conclude(decision).outcome);
    return [section, { ...summary, section, cells }] as const;
  };
  const best = shortlist ? tryBest(prepared) : [];
  const tried =
    best.length > 0
      ? best.map(withCells)
      : tubesOf(prepared).map((tube) => withCells([tube, tryTube(prepared, tube, true)]));
  return rank(prepared, new Map(tried)).sizing;
}

function summarise(settings: Settings, line: Line, search: typeof tryAll): SizingSummary {
  try {
    const prepared = prepareLine(settings, line);
    const { sizing, section } = rank(prepared, search(prepared));
    return { ...sizing, recommendedSection: section, problem: null };
  } catch (error) {
    const problem = problemOf(error);
    const { objective } = line.rules ?? settings.rules;
    const nothing = { recommended: null, recommendedSection: null, runnersUp: [], candidates: [] };
    return { lineId: line.id, line: line.name, objective, ...nothing, conclusion: problem.message, problem };
  }
}

/** The same decision without the cells, for a list of many lines. */
export const summariseSizing = (settings: Settings, line: Line): SizingSummary =>
  summarise(settings, line, tryAll);

/** The same again, with only the recommended tube and its runners-up as candidates, unless every tube fails. */
export const shortlistSizing = (settings: Settings, line: Line): SizingSummary =>
  summarise(settings, line, tryShortlist);
