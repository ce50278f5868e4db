// The calculation behind one line's decision and results. All of it is for the tube to buy.
import { governingOutcome } from '../../../core/analysis/governing.ts';
import { findScenario, prepareLine } from '../../../core/analysis/scenario.ts';
import type { LineResult } from '../../../core/analysis/types.ts';
import type { ModelInfo } from '../../../core/model.ts';
import { DETAIL_MODELS } from '../../../core/models.ts';
import type { Line, TubeSection } from '../../../core/project/line-schema.ts';
import type { Settings } from '../../../core/project/project-schema.ts';
import { purchaseOf, type Purchase } from '../../../core/sizing/buy-list.ts';
import { isSameTube, tryTube } from '../../../core/sizing/candidate.ts';
import { nearestMiss } from '../../../core/sizing/near.ts';
import { tubesOf } from '../../../core/sizing/size.ts';
import { suggestRemedies } from '../../../core/sizing/remedies.ts';
import { specifyLine, type Specification } from '../../../core/sizing/specify.ts';
import type { CandidateSummary, Remedy, SizingSummary } from '../../../core/sizing/types.ts';
import { modelsBehind } from '../../../core/studies/evidence.ts';

export interface Study extends Specification {
  /** The line as it was entered. */
  given: Line;
  /** Null when the line cannot be analysed. */
  governing: LineResult | null;
  purchase: Purchase;
  /** The tubes near the answer, by rising bore. */
  near: CandidateSummary[];
  /** Null when they were not looked for. */
  remedies: Remedy[] | null;
  models: ModelInfo[];
}

/** Results that agree in these rest on the same models, so one of them is asked. */
const likeness = ({ gravityId, status, map, frictionModel, governingState, heat }: LineResult): string =>
  JSON.stringify([
    gravityId,
    status,
    map,
    frictionModel,
    governingState?.replace(/[\d.]/g, ''),
    heat?.models,
  ]);

/** Without those of details that the report does not print. */
function modelsOf(settings: Settings, line: Line, results: LineResult[]): ModelInfo[] {
  const prepared = prepareLine(settings, line);
  const heated = results.flatMap(({ heat }) => heat?.models ?? []);
  const used = [...new Map(results.map((result) => [likeness(result), result])).values()]
    .flatMap(({ caseId, gravityId }) => modelsBehind(findScenario(prepared, caseId, gravityId)))
    .filter(({ id }) => heated.includes(id) || !DETAIL_MODELS.some((detail) => detail.id === id));
  return [...new Map(used.map((model) => [`${model.kind} ${model.id}`, model])).values()];
}

/** Tubes shown on each side of the answer, by bore. */
const NEIGHBOURS = 2;

/** The sizing's shortlist, with the neighbours of its answer and the line's own tube, which are solved here in full. */
function tubesAround(settings: Settings, line: Line, sizing: SizingSummary): CandidateSummary[] {
  const prepared = prepareLine(settings, line);
  const tubes = tubesOf(prepared);
  const summaryOf = ({ name, outerDiameter, wall }: TubeSection) =>
    sizing.candidates.find(
      (each) => each.name === name && each.outerDiameter === outerDiameter.value && each.wall === wall.value,
    );
  const answer = sizing.recommended ?? nearestMiss(sizing);
  const centre = tubes.findIndex((tube) => summaryOf(tube) === answer);
  return tubes.flatMap((tube, index) => {
    const known = summaryOf(tube);
    if (known && known.verdict !== 'fail') return known;
    const isNear = Math.abs(index - centre) <= NEIGHBOURS || isSameTube(line.section, tube);
    return isNear ? tryTube(prepared, tube, true).summary : [];
  });
}

export function studyLine(settings: Settings, given: Line): Study {
  const specification = specifyLine(settings, given);
  const { line, analysis, sizing, verdict } = specification;
  return {
    ...specification,
    given,
    governing: analysis && governingOutcome(analysis.results),
    purchase: purchaseOf(settings, specification),
    near: sizing.problem ? [] : tubesAround(settings, given, sizing),
    remedies:
      verdict !== 'pass' && !sizing.problem ? suggestRemedies(settings, given, { brief: true }) : null,
    models: analysis ? modelsOf(settings, line, analysis.results) : [],
  };
}
