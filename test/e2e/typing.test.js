import { expect, test } from 'vitest';
import {
  atRest,
  button,
  enter,
  eventually,
  field,
  gravityCards,
  holdCalls,
  launchWith,
  openLine,
} from './drive.js';

const firstCase = (app) => app.saved().lines[0].cases[0];
const allSaved = (page) => eventually(() => page.getByTestId('saved-state').innerText()).toBe('Saved');

async function editing() {
  const app = await launchWith();
  await openLine(app.page, 'First');
  return app;
}

test('quantity fields take what people type, and keep its unit', async () => {
  const app = await editing();
  const { page } = app;
  const near = (value) => expect.closeTo(value, 3 - Math.floor(Math.log10(value)));

  await enter(page, 'Liquid flow', '2.5 lb/hr');
  await enter(page, 'Gas flow', '5 slpm');
  await enter(page, 'Temperature', '86 °F');
  await enter(page, 'Inlet pressure', '2 barg');
  await enter(page, 'Bore (inner)', '1/4 in');
  await enter(page, 'Length', '0,5');
  await atRest(page);

  const [line] = app.saved().lines;
  expect(line.cases[0]).toMatchObject({
    flows: {
      liquid: { value: near(3.14995e-4), basis: 'mass' },
      gas: { value: near(5 / 22.414 / 60), basis: 'molar' },
    },
    temperature: { value: near(303.15) },
    pressure: { value: 301_325 },
  });
  expect(line.section.diameter.value).toBe(0.00635);
  expect(line.route[0].length.value).toBe(0.5);
  expect(await field(page, 'Bore (inner)').inputValue()).toBe('0.25');
  expect(await field(page, 'Unit of bore (inner)').inputValue()).toBe('in');
  const inputs = await page.getByRole('region', { name: 'Inputs' }).innerText();
  expect(inputs).toContain('Standard volume, at 0 °C and 101.325 kPa');
  expect(inputs).toContain('301.3 kPa a');

  await enter(page, 'Inlet pressure', '20 psi');
  await page.getByRole('alert').getByText('does not say gauge or absolute').waitFor();
  await allSaved(page);
  expect(firstCase(app).pressure.value).toBe(301_325);
});

test('picking a unit converts the value, unless the number was just typed', async () => {
  const app = await editing();
  const { page } = app;
  const unit = field(page, 'Unit of gas flow');

  await unit.focus();
  await unit.selectOption('slpm');
  // 10 kg/day of air at 28.96 g/mol and 22.414 L/mol.
  await eventually(async () => Number(await field(page, 'Gas flow').inputValue())).toBeCloseTo(5.374, 2);

  await field(page, 'Gas flow').fill('3');
  await page.keyboard.press('F4');
  await unit.selectOption('kg/h');
  await eventually(() => firstCase(app).flows.gas).toMatchObject({
    value: expect.closeTo(3 / 3600, 12),
    unit: 'kg/h',
  });
});

test('a refused value stays in its field, marks the results stale and leaves the project untouched', async () => {
  const app = await editing();
  const { page } = app;
  const before = app.saved();

  // "9" is a fair inclination on the way to "95", which is not.
  for (const [label, text, cause] of [
    ['Liquid flow', '-5', 'Liquid flow is out of range'],
    ['Bore (inner)', '0', 'Bore (inner diameter) is out of range'],
    ['Inclination', '95', 'Inclination is out of range'],
    ['Length', '3 kg', 'is not a unit of length'],
  ]) {
    await enter(page, label, text);
    await page.getByRole('alert').getByText(cause).waitFor();
    expect(await field(page, label).inputValue()).toBe(text);
    expect(await field(page, label).getAttribute('aria-invalid')).toBe('true');
    await eventually(() =>
      gravityCards(page).evaluate((cards) =>
        Boolean(cards.closest('.stale') ?? cards.querySelector('.stale')),
      ),
    ).toBe(true);
    await allSaved(page);
    expect(app.saved()).toEqual(before);
    await field(page, label).press('Escape');
    await atRest(page);
  }
  expect(await field(page, 'Inclination').inputValue()).toBe('0');
  expect(await button(page, 'Undo').isDisabled()).toBe(true);
});

test('quick edits in different fields all land, and leaving a line mid-typing loses nothing', async () => {
  const app = await editing();
  const { page } = app;

  // All in one task, so that no edit is answered before the next is made.
  await page.evaluate(() => {
    for (const [path, text] of [
      ['cases.0.flows.liquid', '31'],
      ['cases.0.flows.gas', '7'],
      ['route.0.length', '4'],
      ['route.0.inclination', '200'],
    ]) {
      const input = document.querySelector(`[data-field="${path}"] input`);
      input.value = text;
      input.dispatchEvent(new Event('input', { bubbles: true }));
    }
    document.querySelector('[role="option"]:last-child').click();
  });
  await eventually(() => field(page, 'Line name').inputValue()).toBe('Second');
  await atRest(page);

  const [first, second] = app.saved().lines;
  const perDay = ({ cases: [{ flows }] }) =>
    [flows.liquid, flows.gas].map(({ value }) => Math.round(value * 86_400));
  expect([perDay(first), perDay(second)]).toEqual([
    [31, 7],
    [20, 10],
  ]);
  expect(first.route[0]).toMatchObject({ length: { value: 4 }, inclination: 0 });

  await openLine(page, 'First');
  expect(await field(page, 'Inclination').inputValue()).toBe('200');
  await page.getByRole('alert').getByText('Inclination is out of range').waitFor();
});

test('undo and redo step through typing, route changes and deletion', async () => {
  const app = await editing();
  const { page } = app;
  const states = [app.saved()];
  const steps = [
    () => enter(page, 'Liquid flow', '123 kg/h'),
    () => button(page, 'Add bend').click(),
    () => button(page, 'Move element up').click(),
    () => field(page, 'Gas').selectOption('oxygen'),
    () => button(page, 'Delete line').click(),
  ];
  for (const step of steps) {
    await step();
    await eventually(app.saved).not.toEqual(states.at(-1));
    await atRest(page);
    states.push(app.saved());
  }

  for (const state of states.slice(0, -1).reverse()) {
    await page.keyboard.press('ControlOrMeta+z');
    await eventually(app.saved).toEqual(state);
  }
  await openLine(page, 'First');
  expect(await field(page, 'Liquid flow').inputValue()).toBe('20');
  for (const state of states.slice(1)) {
    await page.keyboard.press('ControlOrMeta+Shift+z');
    await eventually(app.saved).toEqual(state);
  }
});

test('a new ambient pressure keeps gauge readings and moves their absolute values, in one undo step', async () => {
  const app = await editing();
  const { page } = app;
  const pressures = () => app.saved().lines.map(({ cases }) => cases[0].pressure.value);

  await enter(page, 'Inlet pressure', '20 kPa g');
  await button(page, 'Project settings').click();
  await enter(page, 'Ambient pressure', '56.5');
  await eventually(pressures).toEqual([76_500, 101_325]);
  await openLine(page, 'First');
  expect(await field(page, 'Inlet pressure').inputValue()).toBe('20');

  await button(page, 'Undo').click();
  await eventually(pressures).toEqual([121_325, 101_325]);
  expect(app.saved().settings.ambientPressure.value).toBe(101_325);
});

test('a command straight after typing sees the whole value, or the old one if that was refused', async () => {
  const app = await editing();
  const { page } = app;
  // A slow disk: every command below is given while its keystrokes are still on their way.
  await holdCalls(page, /mergeKey/, () => new Promise((resolve) => setTimeout(resolve, 150)));
  const perDay = ({ flows }) => Math.round(flows.liquid.value * 86_400);
  const inclinations = (index) => app.saved().lines[index]?.route.map(({ inclination }) => inclination);

  await enter(page, 'Liquid flow', '1234');
  await button(page, 'Duplicate case').dispatchEvent('click');
  await eventually(() => app.saved().lines[0].cases.map(perDay)).toEqual([1234, 1234]);
  await allSaved(page);
  await enter(page, 'Liquid flow', '567');
  await button(page, 'Add case').dispatchEvent('click');
  await eventually(() => app.saved().lines[0].cases.map(perDay)).toEqual([1234, 567, 567]);
  await allSaved(page);

  // "9" is saved on the way to "95", which is too steep.
  await field(page, 'Inclination').selectText();
  await field(page, 'Inclination').pressSequentially('95');
  await button(page, 'Duplicate line').dispatchEvent('click');
  await eventually(() => app.saved().lines.length).toBe(3);
  expect([inclinations(0), inclinations(1)]).toEqual([[0], [0]]);

  await eventually(() => field(page, 'Line name').inputValue()).toBe('First copy');
  await enter(page, 'Inclination', '1.5708 rad');
  await eventually(() => inclinations(1)).toEqual([90]);

  await enter(page, 'Temperature', '4000 degF');
  await page.getByRole('alert').getByText('Enter at most 3140 °F.').waitFor();
});
