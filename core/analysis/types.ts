import type { FlowPoint } from '../flow-point.ts';
import type { CrossSection } from '../friction/types.ts';
import type { Family, Regime } from '../regimes/regime.ts';
import type { Margin, Opinion } from '../regimes/types.ts';
import type { Band, Finding, RuleId, Verdict } from '../rules/finding.ts';
import type { Check } from '../rules/rule.ts';
import type { SlugLoads } from '../slugs/loads.ts';
import type { PressureDrop, Station, Status } from '../solver/types.ts';
import type { StartUp } from '../states/start-up.ts';
import type { WeighedWarning } from '../warning.ts';
import type { ThermalResult } from './thermal.ts';

export type { Band, Check, Finding, PressureDrop, RuleId, Station, Status, Verdict };

/** One operating case at one gravity, judged against the rules. */
export interface Outcome {
  caseId: string;
  case: string;
  gravityId: string;
  /** `earth`, `mars`, `moon`, `microgravity` or the user's name. */
  gravity: string;
  gravityName: string;
  status: Status;
  /** At the governing place: the worst along the route. Null when the line has no solution. */
  regime: Regime | null;
  family: Family | null;
  /** Every family that may be met anywhere on the route, `family` first. Empty without a solution. */
  credibleFamilies: Family[];
  inletPressure: number | null;
  outletPressure: number | null;
  /** The best estimate. It and all down to `verdict` are null unless the status is `ok`. */
  pressureDrop: PressureDrop | null;
  /** The span of the total drop over the credible states, with model error and the tolerances. */
  band: Band | null;
  /** The top of the band, which the limit is held against. */
  designDrop: number | null;
  /** The state that sets it, in words. */
  governingState: string | null;
  startUpPressure: number | null;
  /** In the best estimate and at the credible worst. Both are null where slugs are credible nowhere. */
  slugs: SlugLoads | null;
  worstSlugs: SlugLoads | null;
  verdict: Verdict;
  /** Failures first. */
  findings: Finding[];
  /** One for each limit that is set. Empty without a solution. */
  checks: Check[];
}

/** The input that would lower the design drop the most, if it were known better and proved favourable. */
export interface Narrowing {
  /** `contactAngles`, `slugLength`, `fittings` or a tolerance's key. */
  input: string;
  /** As a dotted path inside the line. */
  field: string;
  /** What the design drop would then be, and by how much it would fall, Pa. */
  designDrop: number;
  reduction: number;
  /** Whether the gain is large and the margin small, or the gain would meet the limit. */
  worthwhile: boolean;
  message: string;
}

/** An outcome with what explains it. */
export interface LineResult extends Outcome, ThermalResult {
  /** Empty unless the status is `ok`, or when they were not asked for. */
  stations: Station[];
  /** The place whose regime is reported. Without a solution it is the end at which the pressure is known. */
  governing: { element: number; distance: number; point: FlowPoint };
  /** Ids of the leading map and friction model there. */
  map: string | null;
  frictionModel: string | null;
  voidFraction: number | null;
  margin: Margin | null;
  dissenters: Opinion[];
  /** The verdict of NASA's own method, in microgravity, even where that state cannot exist. */
  nasaRegime: Regime | null;
  startUp: StartUp | null;
  narrowing: Narrowing | null;
  crossSection: CrossSection | null;
  warnings: WeighedWarning[];
}

/** The figures of a result, which are known before what explains them. */
export type Outline = Outcome & ThermalResult & Pick<LineResult, 'nasaRegime'>;

export interface LineAnalysis {
  lineId: string;
  line: string;
  /** The worst of the results. */
  verdict: Verdict;
  /** By case, then by gravity. */
  results: LineResult[];
}

/** A row of the overview. */
export interface LineSummary {
  lineId: string;
  line: string;
  verdict: Verdict;
  /** It passes, but a caution could overturn that. */
  provisional: boolean;
  outcomes: Outcome[];
  /** Why the line cannot be analysed, such as a temperature outside its fluid's range. The verdict is then `fail`. */
  problem: { message: string; field: string | null } | null;
}
