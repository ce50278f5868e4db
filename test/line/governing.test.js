import { expect, test } from 'vitest';
import { analyseLine, analyserOf } from '../../core/analysis/analyse.ts';
import { governingChecks, governingOutcome } from '../../core/analysis/governing.ts';
import { buildExample } from '../../workbench/examples/examples.ts';

/** `shares` are the shares used of each limit, and `atRisk` the limits that the tolerances could break. */
function outcome(name, shares, { atRisk = [], designDrop = 1 } = {}) {
  return {
    name,
    status: designDrop === null ? 'choked' : 'ok',
    verdict: designDrop === null ? 'fail' : atRisk.length > 0 ? 'at-risk' : 'pass',
    designDrop,
    checks: Object.entries(shares).map(([rule, used]) => ({ rule, used })),
    findings: atRisk.map((rule) => ({ rule, verdict: 'at-risk' })),
  };
}

test('the worst verdict governs, then the least margin, then the highest design drop', () => {
  const governing = (...outcomes) => governingOutcome(outcomes).name;
  const tight = outcome('tight', { mach: 0.9 });
  expect(governing(tight, outcome('risky', { mach: 0.8 }, { atRisk: ['mach'] }))).toBe('risky');
  expect(governing(outcome('loose', { mach: 0.1 }, { designDrop: 9 }), tight)).toBe('tight');
  expect(governing(tight, outcome('higher', { mach: 0.9 }, { designDrop: 2 }))).toBe('higher');
  expect(governing({ ...tight, verdict: 'fail' }, outcome('choked', {}, { designDrop: null }))).toBe(
    'choked',
  );
});

test('a limit is reported where it is at risk, though more of it is used elsewhere', () => {
  const outcomes = [
    outcome('a', { mach: 0.9, drop: 0.95 }),
    outcome('b', { mach: 0.8, drop: 0.5 }, { atRisk: ['mach'] }),
    outcome('c', { mach: 0.1, drop: 0.95 }),
  ];
  expect(
    governingChecks(outcomes).map(({ check, verdict, tied }) => [
      check.rule,
      verdict,
      tied.map(({ name }) => name),
    ]),
  ).toEqual([
    ['drop', 'pass', ['a', 'c']],
    ['mach', 'at-risk', ['b']],
  ]);
  expect(governingChecks([...outcomes, outcome('choked', {}, { designDrop: null })])).toEqual([]);
});

test('an analysis that grows scope by scope is the one made at once', () => {
  const { settings, lines } = buildExample('lunar-condensate');
  const [line] = lines;
  const { results } = analyseLine(settings, line);
  const brief = results.map((result) => ({ ...result, stations: [] }));
  const caseId = line.cases[1].id;
  const analyse = analyserOf(settings, line);
  expect(analyse({ caseId, stations: false }).results).toEqual(brief.slice(4, 8));
  expect(analyse().results).toEqual(results);
  expect(analyse({ stations: false }).results).toEqual(brief);
  expect(results.every(({ stations }) => stations.length > 0)).toBe(true);
});
