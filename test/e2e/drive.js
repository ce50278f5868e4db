// What the stories share: an app with a known project, and the steps that a user repeats.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished } from 'vitest';
import { newLine, newSettings } from '../../core/project/defaults.ts';
import { readProjectFile, writeProjectFile } from '../../workbench/batch.ts';
import { launchChromium, startApp, startScratchHost } from './harness.js';

export const PATIENCE = 90_000;
export const FILE_NAME = 'Test.phaseline';

/** One of each for a test file, since starting them is most of a test's cost. Every test has its own browser profile. */
let browser, host;
afterAll(() => Promise.all([browser?.close(), host?.close()]));

/** An assertion that is tried until it holds. */
export const eventually = (read) => expect.poll(read, { timeout: PATIENCE });

/** The app for one test, which fails if the page reports an error that `expected` does not match. */
export async function launch({ expected = /$^/, ...options } = {}) {
  browser ??= await launchChromium();
  const app = await startApp({ browser, ...options });
  app.page.setDefaultTimeout(PATIENCE);
  onTestFinished(async () => {
    await app.close();
    expect(app.errors.filter((error) => !expected.test(error))).toEqual([]);
  });
  return app;
}

async function post(route, params = {}) {
  const url = new URL(route, host.server.url);
  const response = await fetch(url, {
    method: 'POST',
    headers: { origin: url.origin },
    body: JSON.stringify(params),
  });
  const { reply } = JSON.parse((await response.text()).trim().split('\n').at(-1));
  expect(reply).toMatchObject({ ok: true });
  return reply.value;
}

/** Leaves the shared host with this project open, and with no file or remembered import of an earlier test. */
async function openAfresh(project) {
  host ??= await startScratchHost();
  await post('call/close');
  for (const name of readdirSync(host.folder)) rmSync(join(host.folder, name), { recursive: true });
  rmSync(join(host.data, 'import-answers.json'), { force: true });
  writeProjectFile(join(host.folder, FILE_NAME), project);
  const { files } = await post('files/list');
  await post('call/open', { handle: files[0].handle });
}

/** The app on a project file of these lines. `saved()` reads that file, as another program would. */
export async function launchWith(lines = [newLine('First'), newLine('Second')], options = {}) {
  await openAfresh({ settings: newSettings(), lines, measurements: [] });
  const app = await launch({ host, ...options });
  await app.page.getByRole('navigation').waitFor();
  return Object.assign(app, { saved: () => readProjectFile(join(app.folder, FILE_NAME)) });
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: typeof name === 'string' });
export const field = (scope, label) => scope.getByLabel(label, { exact: true });
export const gravityCards = (page) => field(page, 'Results by gravity');
export const decision = (page) => field(page, 'Decision');
export const overviewRows = (page) =>
  page.getByRole('table', { name: 'Lines by gravity' }).getByRole('rowheader');
export const shownNames = (page) => overviewRows(page).getByRole('button').allTextContents();

export async function openLine(page, name) {
  await page.getByRole('listbox', { name: 'Lines' }).getByTitle(name, { exact: true }).click();
  await eventually(() => field(page, 'Line name').inputValue()).toBe(name);
}

/** Types over a field's text, one key at a time, and presses Enter. */
export async function enter(scope, label, text) {
  const input = field(scope, label);
  await input.selectText();
  await input.pressSequentially(text);
  await input.press('Enter');
}

/** The app on a project of this one line, with all its results on screen. */
export async function showing(line) {
  const app = await launchWith([line]);
  await atRest(app.page);
  await openLine(app.page, line.name);
  await gravityCards(app.page).getByRole('rowheader').first().waitFor();
  await atRest(app.page);
  return app;
}

export const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement);

/** Brings a rarely used field out of its fold. */
export const unfold = (scope, label) => button(scope, new RegExp(`^More:.*${label}`, 'i')).click();

export async function openTab(page, name) {
  await page.getByRole('tab', { name }).click();
  await atRest(page);
  return page.getByRole('tabpanel');
}

/** The text of a table's cells, row by row. */
export const cellsOf = (scope, name) =>
  scope
    .getByRole('table', { name })
    .evaluate(({ rows }) =>
      [...rows].map(({ cells }) => [...cells].map(({ innerText }) => innerText.replace(/\s+/g, ' ').trim())),
    );

export async function menu(page, title, item) {
  await page.getByRole('menuitem', { name: title, exact: true }).click();
  await page.getByRole('menu').getByRole('menuitem', { name: item }).click();
}

/** Waits until every edit is saved and nothing on screen is stale or being calculated. Plotly is hurried as a pointer would. */
export async function atRest(page) {
  await page.waitForFunction(() => {
    for (const plot of document.querySelectorAll('.interim'))
      plot.dispatchEvent(new PointerEvent('pointermove', { bubbles: true }));
    return (
      !document.querySelector('.stale, .interim, progress, [aria-busy="true"]') &&
      !/Saving…|Calculating/.test(document.body.innerText)
    );
  });
}

/** Each call whose text matches waits for `delay` on its way to the host, and holds up those behind it. */
export async function holdCalls(page, pattern, delay) {
  await page.exposeFunction('delay', delay);
  await page.evaluate((held) => {
    const { send } = WebSocket.prototype;
    let sent = Promise.resolve();
    WebSocket.prototype.send = function (text) {
      sent = sent.then(() => held.test(text) && window.delay()).then(() => send.call(this, text));
    };
  }, pattern);
}

/** Presses a button that writes a file, names the file, and answers with the browser's download. */
export async function exportAs(page, name, trigger = 'Export…') {
  await button(page, trigger).click();
  await field(page, 'File name').fill(name);
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save').click()]);
  return download;
}

/** The cells that follow a row's heading. */
export const rowOf = (rows, name) => rows.find(([first]) => first.startsWith(name)).slice(1);
