import { governingOutcome } from '../../../core/analysis/governing.ts';
import type { LineAnalysis, LineResult } from '../../../core/analysis/types.ts';
import type { Line } from '../../../core/project/line-schema.ts';
import type { MeasurementSet } from '../../../core/project/measurement-schema.ts';
import { SUPPLY_FIELDS } from '../../../core/project/supply-fields.ts';
import type { Values } from '../../../core/fields/field.ts';
import { isTwoPhase } from '../../../core/flow-point.ts';
import { solveFlow } from '../../../core/studies/solve-flow.ts';
import { flowCautions, flowReasons, flowTable } from '../../../core/wording/flow.ts';
import { heatFacts } from '../../../core/wording/heat.ts';
import { flowFigure } from '../../../figures/flow-curve.ts';
import { changesAlongRoute, heatAlongRoute } from '../../../figures/heat-route.ts';
import { chunks, shorten } from '../../../figures/layers.ts';
import { DEFAULT_MAP_OPTIONS } from '../../../figures/map/options.ts';
import { regimeMaps } from '../../../figures/regime-map.ts';
import { figureGrid, figureRow } from '../layout/figures.ts';
import type { Strip } from '../layout/sheet.ts';
import { facts, table } from '../layout/table.ts';
import { footnote, heading, subheading } from '../layout/text.ts';
import { attempted, LONGEST_NAME, placeOf, type Context } from '../wording.ts';

const MAPS_TOGETHER = 4;
/** A smaller size is taken where it saves a page. */
const MAP_HEIGHTS = [180, 158, 138];

/** The maps at each of their sizes; nothing where only one phase flows. */
export function mapSettings(
  context: Context,
  line: Line,
  analysis: LineAnalysis,
  governing: LineResult,
  measurements: MeasurementSet[],
): Strip[][] {
  const caseId = isTwoPhase(governing.governing.point) ? governing.caseId : null;
  const figures = regimeMaps(context.settings, line, analysis, measurements, {
    ...DEFAULT_MAP_OPTIONS,
    caseId,
  }).map((figure) => ({ ...figure, subtitle: figure.subtitle.replace('\n', ' ') }));
  if (figures.every(({ plot }) => !plot)) return [[]];
  return MAP_HEIGHTS.map((height) => [
    ...heading(context, 'Regime maps'),
    ...chunks(figures, MAPS_TOGETHER).flatMap((some) => figureGrid(context, some, 2, height)),
  ]);
}

/** Each case at the gravity that governs it, and the governing case along the route. */
export function heat(context: Context, line: Line, results: LineResult[], governing: LineResult): Strip[] {
  const changing = results.filter((result) => result.stations.length > 0 && changesAlongRoute(result));
  const cases = [...Map.groupBy(changing, ({ caseId }) => caseId).values()].map(governingOutcome);
  const shown = cases.find(({ caseId }) => caseId === governing.caseId) ?? cases[0];
  if (!shown) return [];
  const figures = heatAlongRoute(context.settings, shown, line).map((figure) => ({
    ...figure,
    subtitle: placeOf(shown),
    notes: [],
  }));
  return [
    ...heading(context, shown.heat ? 'Heat, from Earth data' : 'Temperature and quality'),
    ...cases.flatMap((result) =>
      result.heat ? facts(context, [['Case', placeOf(result)], ...heatFacts(result, context.units)], 2) : [],
    ),
    ...figureRow(context, figures, 135),
  ];
}

/** For each case that gives an available pressure, a pump or a fan. */
export function flowAgainstSupply(context: Context, line: Line): Strip[] {
  const { settings, units } = context;
  const supplied = line.cases.filter((operating: Values) =>
    Object.keys(SUPPLY_FIELDS).some((key) => operating[key]),
  );
  const sections = supplied.flatMap(({ id, name }) => [
    ...(line.cases.length > 1 ? subheading(context, `Case: ${shorten(name, LONGEST_NAME)}`) : []),
    ...attempted(context, () => {
      const study = solveFlow(settings, line, id);
      const { headings, rows, words = [] } = flowTable(study, units);
      const columns = headings.map((heading, index) => ({
        heading,
        right: index > 0 && !words.includes(index),
      }));
      const figure = flowFigure(settings, study, line);
      return [
        ...table(context, columns, rows),
        ...footnote(context, [...flowReasons(study), ...flowCautions(study)].join(' ')),
        ...(figure.plot ? figureRow(context, [figure], 150) : []),
      ];
    }),
  ]);
  return sections.length > 0 ? [...heading(context, 'Flow against the supply'), ...sections] : [];
}
