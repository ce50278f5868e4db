import { governingChecks } from '../../../core/analysis/governing.ts';
import type { Verdict } from '../../../core/analysis/types.ts';
import { counted, listed } from '../../../core/text.ts';
import { formatCheck } from '../../../core/wording/checks.ts';
import { causes, formatMargin } from '../../../core/wording/results.ts';
import { shorten } from '../../../figures/layers.ts';
import { paint } from '../../../figures/palette.ts';
import { muted, strong, type Cell } from '../layout/cell.ts';
import { beforeFootnote, COLOURS, type Strip } from '../layout/sheet.ts';
import { table } from '../layout/table.ts';
import { footnote, heading, lead, paragraph } from '../layout/text.ts';
import type { Study } from '../line/study.ts';
import { barOf, placeOf, tubeName, verdictCell, type Context } from '../wording.ts';

/** A line's own page gives its name whole. */
const LONGEST_TITLE = 60;

/** What the front keeps of a line. */
export interface Entry {
  chapterId: string;
  /** Null when it cannot be analysed. */
  verdict: Verdict | null;
  cells: Cell[];
  remark: string;
}

function decidedCells(
  context: Context,
  { line, source, analysis, governing, verdict, purchase }: Study,
): Cell[] {
  if (!analysis || !governing) return [muted('None'), strong('Not analysed', COLOURS.muted)];
  if (source === 'none') return [strong('No tube passes', paint('fail')), verdictCell('fail')];
  const [tightest] = governingChecks(analysis.results);
  const inUnit = (value: number) =>
    tightest ? formatCheck(tightest.check, value, context.settings, context.units) : '';
  return [
    { parts: [strong(tubeName(context, line)), muted(source === 'own' ? 'As entered' : '')] },
    verdictCell(verdict, purchase.cautions.length > 0 ? 'Provisional' : ''),
    { parts: [placeOf(governing), muted(causes([governing], verdict) || (governing.governingState ?? ''))] },
    ...(tightest
      ? [
          {
            parts: [
              tightest.check.label,
              muted(`${inUnit(tightest.check.value)}, limit\u00a0${inUnit(tightest.check.limit)}`),
            ],
          },
          { parts: [strong(formatMargin(tightest.check)), barOf(tightest.check, tightest.outcome)] },
        ]
      : [muted('No limit is set')]),
  ];
}

function remarkOf({ source, entered, sizing, governing }: Study): string {
  if (source !== 'none') return governing?.findings[0]?.message ?? '';
  return entered.problem?.message ?? sizing.conclusion;
}

export function entryOf(context: Context, study: Study, chapter: { id: string; title: string }): Entry {
  const cells = decidedCells(context, study);
  return {
    chapterId: chapter.id,
    verdict: study.analysis && study.verdict,
    cells: [
      strong(shorten(chapter.title, LONGEST_TITLE)),
      ...Array.from({ length: 5 }, (_, index) => cells[index] ?? '–'),
    ],
    remark: remarkOf(study),
  };
}

const TALLIES = [
  ['pass', 'with a passing tube'],
  ['at-risk', 'at risk'],
  ['fail', 'with no tube'],
  [null, 'not analysed'],
] as const;

function tally(entries: Entry[]): string {
  const counts = TALLIES.flatMap(([verdict, words]) => {
    const { length } = entries.filter((entry) => entry.verdict === verdict);
    return length > 0 ? `${counted(length, 'line')} ${words}` : [];
  });
  return `${listed(counts)}.`;
}

const COLUMNS = [
  { heading: 'Line', share: 17 },
  { heading: 'Tube to buy', share: 23 },
  { heading: 'Verdict', share: 10 },
  { heading: 'Governing case, state', share: 21 },
  { heading: 'Tightest limit', share: 20 },
  { heading: 'Margin', share: 9.5 },
  { heading: 'Page', share: 6, right: true },
];

export function decisions(
  context: Context,
  entries: Entry[],
  pageOf: (chapterId: string) => number,
): Strip[] {
  const title = heading(context, 'Decisions');
  if (entries.length === 0) return [...title, ...paragraph(context, 'There are no lines to report.')];
  const rows = entries.map(({ chapterId, cells, remark }) => ({
    cells: [...cells, String(pageOf(chapterId))],
    remark,
    link: chapterId,
  }));
  return [
    ...title,
    ...(entries.length > 1 ? lead(context, tally(entries)) : []),
    ...beforeFootnote(table(context, COLUMNS, rows)),
    ...footnote(
      context,
      'Each verdict is for the tube beside it, over every case and gravity. Pass: every limit holds in the worst credible state. Provisional: a caution on the line’s page could overturn that. At risk: no limit is broken, but a hazard stays open. A bar shows the share of the limit used; the margin is what is left.',
    ),
  ];
}
