import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { CHOICES } from '../../core/models.ts';
import { newLine, newSettings } from '../../core/project/defaults.ts';
import { tubesFor } from '../../core/tubes/catalogues.ts';
import { buildExample } from '../../workbench/examples/examples.ts';
import {
  atRest,
  button,
  cellsOf,
  enter,
  eventually,
  exportAs,
  field,
  FILE_NAME,
  gravityCards,
  hasFocus,
  holdCalls,
  openTab,
  rowOf,
  showing,
} from './drive.js';
import { caseOf, runOf, waterLine } from './lines.js';

test('the budget, the route, the samples and the evidence agree with the exact solution', async () => {
  const { page } = await showing(waterLine({ route: [runOf(1, 0), runOf(0.1, 90)] }));

  // The riser adds 99.82 g Pa.
  const panel = await openTab(page, 'Pressure');
  const budget = await cellsOf(panel, 'Pressure budget');
  expect(rowOf(budget, 'Friction')).toEqual(Array(4).fill('102 Pa'));
  expect(rowOf(budget, 'Static head')).toEqual(['979 Pa', '370 Pa', '162 Pa', '0 Pa']);
  expect(rowOf(budget, 'Outlet').at(-1)).toBe('101.223 kPa a');
  expect(rowOf(await cellsOf(panel, 'Start-up'), 'Start-up')[0]).toBe('1.08 kPa');
  await button(panel, 'Moon').click();
  expect((await cellsOf(panel, 'Along the route')).map((row) => row.at(-1))).toEqual([
    'Drop',
    '92.4 Pa',
    '171 Pa',
  ]);

  await openTab(page, 'Uncertainty');
  const [, low, best, high] = (await cellsOf(panel, 'Sampled pressure drop')).map((row) =>
    parseFloat(row.at(-1)),
  );
  expect([low < 101.6, high > 101.6, high < 1.3 * low]).toEqual([true, true, true]);
  expect(best).toBe(102);
  expect(rowOf(await cellsOf(page, 'Each gravity'), 'Microgravity')[2]).toBe('102 Pa');

  await openTab(page, 'Gravity');
  expect(await panel.innerText()).toContain('Sensitive to gravity');

  await button(gravityCards(page), /Evidence for Mars/).click();
  await atRest(page);
  expect(await button(panel, 'Mars').getAttribute('aria-pressed')).toBe('true');
  expect(rowOf(await cellsOf(panel, 'Fluid properties'), 'Density')[0]).toBe('998.2 kg/m³');
  expect(rowOf(await cellsOf(panel, 'Groups'), 'Liquid Reynolds')[1]).toBe('184');

  await button(page, 'US').click();
  await eventually(() => gravityCards(page).innerText()).toMatch(/Microgravity.*0\.0147\spsi/s);
});

test('a line opens on its governing case, and the editor and the results show the same one', async () => {
  const { page } = await showing(waterLine({ cases: [caseOf('idle', 50, 0), caseOf('peak', 100, 0)] }));
  expect(await field(page, 'Case name').inputValue()).toBe('peak');
  expect(await gravityCards(page).innerText()).toMatch(/185\sPa/);

  await button(field(page, 'Inputs'), /^idle/).click();
  await eventually(() => gravityCards(page).innerText()).toMatch(/92\.4\sPa/);
  await button(field(page, 'Operating case'), /peak/).click();
  await eventually(() => field(page, 'Liquid flow').inputValue()).toBe('100');
});

/** The first drop in the table, Pa, and how opaque it is. */
const firstDrop = (page) =>
  gravityCards(page).evaluate((cards) => [
    /[\d.]+(?=\sPa)/.exec(cards.innerText)[0],
    getComputedStyle(cards).opacity,
  ]);

test('a keystroke’s figures do not wait for its save, and are taken back if that fails', async () => {
  const app = await showing(waterLine());
  const { page } = app;
  const state = () => page.getByTestId('saved-state').innerText();
  const other = new Sqlite(join(app.folder, FILE_NAME));
  onTestFinished(() => other.close());
  other.exec('BEGIN IMMEDIATE');

  // An analysis that misses its time gives no preview, so the keystroke is repeated until one does not.
  await eventually(async () => {
    await field(page, 'Length').fill('2');
    const seen = [];
    for (const until = Date.now() + 2000; Date.now() < until && !seen.includes('185,1');)
      seen.push((await firstDrop(page)).join());
    return seen;
  }).toContain('185,1');
  await page.getByRole('alert').getByText('Press Enter here to try again').waitFor();
  expect(await state()).toBe('Not saved');
  await eventually(() => firstDrop(page)).toEqual(['92.4', '0.35']);
  expect(app.saved().lines[0].route[0].length.value).toBe(1);

  other.exec('ROLLBACK');
  await field(page, 'Length').press('Enter');
  await atRest(page);
  expect([await state(), ...(await firstDrop(page))]).toEqual(['Saved', '185', '1']);
});

test('an old result is greyed, and its tube cannot be applied, until the new one arrives', async () => {
  const app = await showing(waterLine());
  const { page } = app;
  const { promise: released, resolve: release } = Promise.withResolvers();
  await holdCalls(page, /"edit"/, () => released);
  const look = () => firstDrop(page);

  await field(page, 'Length').fill('2');
  await eventually(look).toEqual(['92.4', '0.35']);
  expect(await button(page, /^Apply/).isDisabled()).toBe(true);
  release();
  await eventually(look).toEqual(['185', '1']);
});

test('the matrix gives each tube its reason; the recommended one applies, and has a window', async () => {
  const app = await showing(waterLine({ rules: { ...newSettings().rules, objective: 'bore' } }));
  const { page } = app;
  const panel = await openTab(page, 'Sizing');

  // The design drop is 1.09 times Poiseuille's, so 5 kPa needs 1.51 mm. The next in stock reaches it at 1.83 times the flow.
  const rows = await cellsOf(panel, 'Sizing matrix');
  const best = rows.findIndex(([name]) => name.includes('Recommended'));
  expect(rows[best].slice(0, 2)).toEqual(['1/8 in OD × 0.028 in wall, stainless Recommended', '1.75']);
  expect(rows[best][2]).toMatch(/^● 2\.7\d kPa$/);
  expect(rows[best - 1][1]).toBe('1.4');
  expect(rows[best - 1][2]).toMatch(/^✕ 6\.7\d kPa$/);
  expect(rowOf(await cellsOf(panel, 'Operating window'), 'Liquid')[2]).toMatch(/^91\.\d kg\/day/);

  await button(field(page, 'Recommended tube'), /^Apply/).click();
  await eventually(() => app.saved().lines[0].section.name).toBe('1/8 in OD × 0.028 in wall, stainless');
  await eventually(() => gravityCards(page).innerText()).toMatch(/Pass.*2\.51\skPa/s);

  await panel.getByRole('radio', { name: /^1\/8 in OD × 0.035/ }).check();
  expect(await field(panel, 'Reasons').innerText()).toMatch(/limit of 5\skPa.*best estimate is 6\.21\skPa/s);
});

test('when no tube passes, a remedy is offered and applies', async () => {
  const rules = { ...newSettings().rules, minVelocity: { value: 1, unit: 'm/s' } };
  const { page } = await showing(waterLine({ rules }));

  await button(page, 'See what would').click();
  await button(field(page, 'Remedies'), 'Apply change and tube').first().click();
  await field(page, 'Tube').waitFor();
  await atRest(page);
  expect(await page.getByTestId('own-section').innerText()).toMatch(/^Pass/);
});

test('maps are labelled, take overlays and Suratman axes, and save as SVG and PNG', async () => {
  const app = await showing(newLine('Vent/drain <b>'));
  const { page } = app;
  const plots = page.locator('.js-plotly-plot');
  const labels = (plot) => plot.locator('text').allTextContents();
  expect(await plots.count()).toBe(4);
  expect(await labels(plots.last())).toEqual(expect.arrayContaining(['Bubbly', 'Slug', 'Annular']));

  await button(page, /^Other maps/).click();
  await field(page, 'Jayawardena').check();
  await page.keyboard.press('Escape');
  await field(page, 'Legend').getByText('Jayawardena').waitFor();
  await atRest(page);

  await exportAs(page, 'maps', 'Save Regime maps as SVG');
  const drawn = await page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text')].map(
        (text) => text.textContent,
      ),
    readFileSync(join(app.folder, 'maps.svg'), 'utf8'),
  );
  expect(drawn).toEqual(expect.arrayContaining(['Earth', 'Mars', 'Moon', 'Microgravity', 'Annular']));

  await button(page, 'Suratman').click();
  await eventually(() => labels(plots.first())).toContain('Suratman number, Su');
  await atRest(page);
  await button(page, 'Save Regime maps as PNG').click();
  await button(page, 'Save').click();
  await page.getByText('Saved Vent-drain -b- - Regime maps.png.').first().waitFor({ state: 'attached' });
  const png = readFileSync(join(app.folder, 'Vent-drain -b- - Regime maps.png'));
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 1800]);
  expect(png.length).toBeGreaterThan(40_000);
  expect(new Set(app.requests.map((url) => new URL(url).origin))).toEqual(new Set([new URL(app.url).origin]));
});

test('warnings lead to their inputs, a rig matches flight, and every model can be chosen', async () => {
  const { page } = await showing(newLine('Vent'));

  await button(page, 'Hide inputs').click();
  await openTab(page, 'Evidence');
  await page.getByRole('listitem').filter({ hasText: 'low Reynolds' }).getByRole('button').first().click();
  await eventually(() => hasFocus(field(page, 'Liquid flow'))).toBe(true);

  // The same fluids keep Mars's Eötvös number on Earth in a bore of 6.4 √(3.71 / 9.807) = 3.94 mm.
  const panel = await openTab(page, 'Ground test');
  const rigs = await cellsOf(panel, 'Rigs');
  const waterAndAir = rowOf(rigs, 'Fluids').indexOf('Water / Air');
  expect(parseFloat(rowOf(rigs, 'Bore')[waterAndAir]) / 3.94).toBeCloseTo(1, 0.5);
  expect(rowOf(await cellsOf(panel, 'Likeness to flight'), 'Liquid Reynolds')[0]).toBe('● 46, matched');

  await button(field(page, 'Inputs'), /^Models/).click();
  for (const { key, models } of CHOICES) {
    const options = page.locator(`[data-field="models.${key}"] option`);
    await eventually(() => options.allTextContents()).toEqual([
      'Automatic',
      ...models.map(({ name }) => name),
    ]);
  }
  await field(page, 'Friction model').selectOption('laminar-annular');
  await openTab(page, 'Evidence');
  await panel.getByText(/film [\d.]+\smm thick/).waitFor();
});

test('a choked line and one that cannot be analysed say so in every view, with no number', async () => {
  const { page } = await showing({ ...newLine('Vent'), cases: [caseOf('nominal', 50, 9000)] });
  expect(await gravityCards(page).getByText('Choked', { exact: true }).count()).toBe(4);
  expect(await gravityCards(page).innerText()).not.toMatch(/\d/);
  for (const name of await page.getByRole('tab').allInnerTexts()) {
    expect(await (await openTab(page, name)).innerText()).not.toMatch(
      /NaN|undefined|Infinity|could not be drawn/,
    );
  }

  await enter(page, 'Temperature', '-40');
  await page
    .getByRole('alert')
    .getByText(/freezes/)
    .waitFor();
});

test('the matrix opens near the answer, and pointing at a tube in it or on a plot marks the other', async () => {
  const { page } = await showing(waterLine());
  await button(page, 'Why?').click();
  await atRest(page);
  const panel = page.getByRole('tabpanel');
  const tubes = panel.getByRole('radio');
  const near = await tubes.count();
  expect(near).toBeLessThan(12);

  const massPlot = panel.getByRole('img', { name: /^Full of liquid/ });
  const centreOf = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  };
  await tubes.last().hover();
  const widest = await centreOf(massPlot.locator('.halo.hovered'));
  const markers = await Promise.all((await massPlot.locator('path.point').all()).map(centreOf));
  expect(Math.abs(Math.max(...markers.map(([x]) => x)) - widest[0])).toBeLessThan(1.5);

  await page.mouse.move(0, 0);
  await eventually(() => panel.locator('tr.hovered').count()).toBe(0);
  await page.mouse.move(...widest, { steps: 3 });
  await eventually(() => panel.locator('tbody tr:last-child.hovered').count()).toBe(1);
  await page.mouse.click(...widest);
  await eventually(() => tubes.last().isChecked()).toBe(true);

  await button(panel, /^All \d+$/).click();
  expect(await tubes.count()).toBeGreaterThan(4 * near);
});

test('at 1280×720 no tube’s name is cut short', async () => {
  const name = 'Passivated 316L capillary, vendor part 4471-0932-B, annealed, for the condensate return';
  const section = {
    ...tubesFor(['stainless-inch'], [], 'si')[0],
    catalogue: 'custom',
    name,
    materialDensity: 7900.5,
  };
  const { page } = await showing(waterLine({ section }));
  await openTab(page, 'Sizing');
  await page.getByRole('radio', { name }).check();
  const names = await field(page, 'Results')
    .getByText(/in wall, stainless|mm wall, stainless|Passivated/)
    .evaluateAll((elements) =>
      elements.map((element) => {
        const block = element.closest('h3, p, th');
        const range = new Range();
        range.selectNodeContents(element);
        const overhang = range.getBoundingClientRect().right - block.getBoundingClientRect().right;
        return {
          text: element.textContent,
          cut: overhang > 1 || element.scrollWidth > element.clientWidth + 1,
        };
      }),
    );
  expect(names.filter(({ text }) => text.includes(name)).length).toBe(3);
  expect(names.filter(({ cut }) => cut)).toEqual([]);
});

test('at 1280×720 no two labels on the maps touch, while typing or at rest', async () => {
  const [lunar] = buildExample('lunar-condensate').lines;
  const { page } = await showing(lunar);
  const clashes = (selector) =>
    page.locator(selector).evaluateAll((texts) => {
      const boxes = texts
        .filter(({ textContent }) => textContent)
        .map((text) => [text, text.getBoundingClientRect()]);
      // A box of text has about two pixels of empty space above and below.
      const meet = (a, b) =>
        a.left < b.right && b.left < a.right && a.top + 2 < b.bottom - 2 && b.top + 2 < a.bottom - 2;
      const pairs = boxes.flatMap(([text, box], index) =>
        boxes
          .slice(0, index)
          .flatMap(([other, its]) => (meet(box, its) ? `${text.textContent}/${other.textContent}` : [])),
      );
      return { many: boxes.length > 40, pairs };
    });
  const clear = { many: true, pairs: [] };
  expect(await clashes('.js-plotly-plot text')).toEqual(clear);

  await button(page, /^Other maps/).click();
  await field(page, 'Jayawardena').check();
  await page.keyboard.press('Escape');
  await atRest(page);
  expect(await clashes('.js-plotly-plot text')).toEqual(clear);

  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 1000);
  await field(page, 'Bore (inner)').fill('7');
  await page
    .getByRole('tabpanel')
    .getByText(/\s7\smm,/)
    .first()
    .waitFor();
  await eventually(() => page.locator('svg.interim').count()).toBe(4);
  expect(await clashes('svg.interim text')).toEqual(clear);
  await page
    .getByRole('tabpanel')
    .getByRole('img', { name: /^Earth: .* at / })
    .hover();
  await eventually(() => page.locator('svg.interim').count()).toBe(3);
  await page.clock.resume();
  await eventually(() => page.locator('svg.interim').count()).toBe(0);
  expect(await clashes('.js-plotly-plot text')).toEqual(clear);
});
