import { describe, expect, test } from 'vitest';
import { analyseLine } from '../../core/analysis/analyse.ts';
import { suggestRemedies } from '../../core/sizing/remedies.ts';
import { shortlistSizing, sizeLine, summariseSizing } from '../../core/sizing/size.ts';
import { operatingWindow } from '../../core/sizing/window.ts';
import {
  area,
  bore,
  lifeSupportLine,
  NO_TOLERANCES,
  operating,
  relativeError,
  rules,
  run,
  settings as base,
  si,
  testLine,
} from '../line/lines.js';

const BORES = [2, 3, 4, 6, 8];
const settings = {
  ...base,
  customTubes: BORES.map((mm) => ({
    id: `t${mm}`,
    name: `${mm} mm`,
    outerDiameter: si((mm + 2) / 1000),
    wall: si(0.001),
    materialDensity: 8000,
    roughness: si(0),
  })),
};

/** 2 g/s of liquid through 2 m: 10,186, 2,012, 637, 126 and 40 Pa, at 0.637, 0.283, 0.159, 0.071 and 0.040 m/s. */
const liquidLine = (fields, more = {}) =>
  testLine(
    { liquid: 0.002 },
    { rules: rules({ catalogues: ['custom'], ...fields }), tolerances: NO_TOLERANCES, ...more },
  );
const verdicts = (line) => sizeLine(settings, line).candidates.map(({ verdict }) => verdict);

describe('sizing', () => {
  test('recommends the best tube that passes, with its masses', () => {
    const { recommended, runnersUp } = sizeLine(settings, liquidLine({ maxPressureDrop: si(1000) }));
    expect(recommended).toMatchObject({ name: '4 mm', verdict: 'pass' });
    expect(runnersUp.map(({ name }) => name)).toEqual(['6 mm', '8 mm']);
    expect(recommended.dryMass).toBeCloseTo((area(0.006) - area(0.004)) * 2 * 8000, 9);
    expect(recommended.wetMass - recommended.dryMass).toBeCloseTo(area(0.004) * 2 * 1000, 9);
  });

  test('ranks by wet mass or by bore, and always tries the line’s own tube', () => {
    // 5 mm with a 0.2 mm wall weighs 92 g full, and the 4 mm tube 276 g.
    const section = {
      kind: 'tube',
      catalogue: 'other',
      name: 'Own',
      outerDiameter: si(0.0054),
      wall: si(0.0002),
      materialDensity: 8000,
      roughness: si(0),
    };
    const best = (objective) =>
      sizeLine(settings, liquidLine({ maxPressureDrop: si(1000), objective }, { section }));
    expect(best('mass').recommended).toMatchObject({
      name: 'Own',
      isOwn: true,
      wetMass: expect.closeTo(0.0915, 3),
    });
    expect(best('bore').recommended).toMatchObject({ name: '4 mm', isOwn: false });
    expect(best('bore').candidates.map(({ name }) => name)).toEqual([
      '2 mm',
      '3 mm',
      '4 mm',
      'Own',
      '6 mm',
      '8 mm',
    ]);
  });

  test('a candidate gives its tightest limit, and a failing one keeps its number', () => {
    const [, narrow, fit] = sizeLine(
      settings,
      liquidLine({ maxPressureDrop: si(1000), minVelocity: si(0.15) }),
    ).candidates;
    expect(narrow.designDrop).toBeCloseTo(1.02 * 2012, 0);
    expect(narrow.tightest).toMatchObject({ rule: 'pressure-drop', margin: expect.closeTo(-1.052, 2) });
    expect(fit.tightest).toMatchObject({
      rule: 'min-velocity',
      margin: expect.closeTo(1 - 0.15 / 0.15915, 3),
    });
  });

  test('a minimum velocity rules out the next size up', () => {
    expect(verdicts(liquidLine({ minVelocity: si(0.16) }))).toEqual(['pass', 'pass', 'fail', 'fail', 'fail']);
    expect(verdicts(liquidLine({ minVelocity: si(0.15), maxPressureDrop: si(1000) }))).toEqual([
      'fail',
      'fail',
      'pass',
      'fail',
      'fail',
    ]);
  });

  test('every case and gravity counts, and the governing one is named', () => {
    const cases = [
      operating({ liquid: 0.0005, name: 'minimum' }),
      operating({ liquid: 0.002, name: 'peak' }),
    ];
    // Earth adds 9,807 Pa to this rise.
    const { recommended } = sizeLine(
      settings,
      liquidLine({ maxPressureDrop: si(10_200) }, { cases, route: [run(2, 30)] }),
    );
    expect(recommended).toMatchObject({ name: '6 mm', governing: { case: 'peak', gravity: 'earth' } });
    expect(recommended.cells).toHaveLength(8);
  });

  test('with no clean pass, an at-risk tube is recommended and labelled so', () => {
    const line = liquidLine(
      { maxPressureDrop: si(1000), minVelocity: si(0.15) },
      { tolerances: { ...NO_TOLERANCES, liquidFlow: 0.3 } },
    );
    const { recommended, conclusion } = sizeLine(settings, line);
    expect(recommended).toMatchObject({ name: '4 mm', verdict: 'at-risk', rules: ['min-velocity'] });
    expect(conclusion).toMatch(/No tube passes cleanly/);
  });

  test('when every tube fails, each names the rule that stopped it', () => {
    const { recommended, candidates } = sizeLine(
      settings,
      liquidLine({ maxPressureDrop: si(1000), minVelocity: si(0.2) }),
    );
    expect(recommended).toBeNull();
    expect(candidates.map(({ rules }) => rules.join())).toEqual([
      'pressure-drop',
      'pressure-drop',
      'min-velocity',
      'min-velocity',
      'min-velocity',
    ]);
  });

  test('a line with no element in its own section is refused', () => {
    expect(summariseSizing(settings, liquidLine({}, { route: [run(1, 0, bore(0.004))] })).problem.field).toBe(
      'route',
    );
  });

  test.each([
    [13, 0.02],
    [22, 0.7],
    [8, 6],
    [25.6, 2.59],
    [24, 11_132],
  ])('each tube has the verdict it gets when analysed alone (%d and %d kg/day)', (liquid, gas) => {
    const line = lifeSupportLine(liquid, gas);
    const sizing = sizeLine(settings, line);
    for (const { section, verdict } of sizing.candidates)
      expect(analyseLine(settings, { ...line, section }).verdict).toBe(verdict);
    const summary = summariseSizing(settings, line);
    expect(sizing.recommended).toMatchObject(summary.recommended);
    summary.candidates.forEach((brief, index) => {
      const whole = sizing.candidates[index];
      if (!(whole.pressureDrop > 2 * 5000)) return expect(whole).toMatchObject(brief);
      // A hopeless tube has the figures of its highest best estimate.
      const cell = whole.cells.find(({ pressureDrop }) => pressureDrop.total === whole.pressureDrop);
      const { designDrop, startUpPressure, gravity } = cell;
      expect(brief).toMatchObject({ pressureDrop: whole.pressureDrop, designDrop, startUpPressure });
      expect(brief).toMatchObject({ verdict: 'fail', governing: { gravity } });
      expect(brief.reason).toContain(cell.findings[0].message);
    });
  });

  test.each([
    ['passing tubes', lifeSupportLine(22, 0.7)],
    ['avoided slugs', { ...lifeSupportLine(8, 6), rules: { ...settings.rules, avoid: ['intermittent'] } }],
    ['tubes at risk only', { ...lifeSupportLine(22, 0.7), route: [run(1, 90), run(1, -90)] }],
    ['no tube', { ...lifeSupportLine(22, 0.7), route: [run(5, 90)] }],
  ])('the shortlist makes the decision that trying every tube makes, with %s', (_, line) => {
    const { candidates, ...decision } = summariseSizing(settings, line);
    const short = shortlistSizing(settings, line);
    expect(short).toMatchObject(decision);
    expect(short.candidates).toHaveLength(
      decision.recommended ? 1 + decision.runnersUp.length : candidates.length,
    );
    const whole = sizeLine(settings, line);
    const names = short.candidates.map(({ name }) => name);
    expect(sizeLine(settings, line, { shortlist: true })).toEqual({
      ...whole,
      candidates: whole.candidates.filter(({ name }) => names.includes(name)),
    });
  });

  test('CHX gets a bore that carries its air under Mach 0.3', () => {
    const { recommended } = sizeLine(settings, lifeSupportLine(24, 11_132));
    expect(11_132 / 86_400 / 1.204 / area(recommended.innerDiameter)).toBeLessThan(0.3 * 343);
    expect(recommended.pressureDrop).toBeLessThan(5000);
  });
});

describe('remedies', () => {
  test('none are offered when a tube passes', () => {
    expect(suggestRemedies(settings, liquidLine({ maxPressureDrop: si(1000) }))).toEqual([]);
  });

  test('name the least change of each limit, flow and slope', () => {
    const remedies = suggestRemedies(
      settings,
      liquidLine({ maxPressureDrop: si(1000), minVelocity: si(0.2) }),
    );
    // 3 mm needs 2,012 Pa; 4 mm needs 0.159 m/s, or 1.26 to 1.57 times the flow. No slope helps in microgravity.
    expect(remedies.map(({ kind, tube }) => [kind, tube])).toEqual([
      ['limit', '3 mm'],
      ['limit', '4 mm'],
      ['liquid-flow', '4 mm'],
    ]);
    expect(remedies[2].line.cases[0].flows.liquid.value).toBeCloseTo(0.003, 12);
  });

  test('none lowers a rise, or tilts a level run against it', () => {
    const route = [run(1), run(1, 90), run(1)];
    const remedies = suggestRemedies(settings, liquidLine({ maxPressureDrop: si(9700) }, { route }));
    expect(remedies.map(({ kind }) => kind)).toEqual(['limit', 'gravity']);
    expect(remedies[0].line.route).toEqual(route);
  });

  test('what a test of the wall could show comes before a looser limit or another flow', () => {
    const limits = rules({ catalogues: ['custom'], maxPressureDrop: si(1000), maxSlugVolume: si(4e-6) });
    const remedies = suggestRemedies(settings, lifeSupportLine(33, 0.03, { rules: limits }));
    const kinds = [...new Set(remedies.map(({ kind }) => kind))];
    expect(kinds.slice(0, 3)).toEqual(['contact-angles', 'slug-length', 'limit']);
    expect(remedies[0].line).toBeNull();
  });

  test('each does what it says for a life-support line', () => {
    const remedies = suggestRemedies(
      settings,
      lifeSupportLine(33, 0.1, { rules: rules({ avoid: ['intermittent'] }) }),
    ).filter(({ line }) => line);
    expect(remedies.length).toBeGreaterThan(0);
    for (const { line, verdict } of remedies) expect(analyseLine(settings, line).verdict).toBe(verdict);
  });
});

describe('the operating window', () => {
  const windowOf = (fields) => operatingWindow(settings, liquidLine(fields, { section: bore(0.004) }));

  test('ends where each rule breaks, on the safe side', () => {
    const [{ low, high }, ...others] = windowOf({ maxPressureDrop: si(1000), minVelocity: si(0.1) });
    const [least, most] = [0.1 * area(0.004) * 1000, (0.002 * 1000) / (1.02 * 636.62)];
    expect(others).toEqual([]);
    expect([low.rule, high.rule]).toEqual(['min-velocity', 'pressure-drop']);
    expect(Math.max(relativeError(low.massFlow, least), relativeError(high.massFlow, most))).toBeLessThan(
      1e-3,
    );
    expect(low.massFlow).toBeGreaterThanOrEqual(least);
    expect(high.massFlow).toBeLessThanOrEqual(most);
  });

  test('is closed when the line already fails', () => {
    expect(windowOf({ maxPressureDrop: si(100) })[0]).toMatchObject({ open: false, low: null, high: null });
  });
});
