// The window in Chromium, timed by the page's own clock.
import { basename } from 'node:path';
import { buildExample } from '../../workbench/examples/examples.ts';
import { startApp } from '../e2e/harness.js';
import { figure, median, percentile, repeat, RUNS, withFile } from './measure.js';
import { benchProject } from './projects.js';

const EDITS = 100;
/** Tenths of a millimetre. */
const WARM_UP = [4, 2, 0];

const atRest = (page) =>
  page.waitForFunction(() => !document.querySelector('.stale, progress, [aria-busy="true"]'), null, {
    timeout: 120_000,
  });

/** In the page. A long task is one of 50 ms or more. */
function watchTasks() {
  window.longTasks = [];
  new PerformanceObserver((list) =>
    window.longTasks.push(...list.getEntries().map((task) => task.duration)),
  ).observe({
    type: 'longtask',
  });
}

/**
 * In the page: from the next key press to the frames that hold the new results of the case in view, the margins over
 * every case, and all four maps. Each must differ from what was there, and none may be marked stale.
 */
function timeNextEdit() {
  const fresh = (selector) => {
    const element = document.querySelector(selector);
    const before = element.textContent;
    return () => !element.closest('.stale') && element.textContent !== before;
  };
  const maps = [...document.querySelectorAll('[role="tabpanel"] [role="img"]')];
  const outlines = (map) =>
    [...(map.querySelector('.interim') ?? map.querySelector('.graph')).querySelectorAll('path')]
      .map((path) => path.getAttribute('d'))
      .join();
  const before = maps.map(outlines);
  const tests = [
    fresh('[aria-label="Results by gravity"]'),
    fresh('[aria-label="Margins"]'),
    () =>
      !document.querySelector('[role="tabpanel"] .stale') &&
      maps.every((map, index) => outlines(map) !== before[index]),
  ];
  window.timing = new Promise((done) => {
    addEventListener(
      'keydown',
      ({ timeStamp }) => {
        const times = [];
        const look = () => {
          while (tests[times.length]?.()) times.push(performance.now() - timeStamp);
          if (times.length < tests.length) requestAnimationFrame(look);
          else done(times);
        };
        requestAnimationFrame(look);
      },
      { once: true, capture: true },
    );
  });
}

async function inApp(project, work) {
  return withFile(project, async (path) => {
    const app = await startApp({
      files: [path],
      project: basename(path),
      viewport: { width: 1920, height: 1080 },
    });
    app.page.setDefaultTimeout(120_000);
    try {
      return await work(app.page, basename(path));
    } finally {
      await app.close();
    }
  });
}

/**
 * The nth bore from 10.0 to 19.9 mm, as the digit that makes it from the one before. None comes twice, so nothing is
 * answered from a cache.
 */
function keystroke(index) {
  const [units, step] = [Math.floor(index / 10), index % 10];
  if (index === 0) return { at: 0, digit: 1 };
  return step === 0 ? { at: 1, digit: units } : { at: 3, digit: units % 2 === 0 ? step : 9 - step };
}

/** Each edit types over one digit of the bore, which moves every result and redraws every map. */
async function timeEdits(page, { name }) {
  await page.getByRole('listbox', { name: 'Lines' }).getByTitle(name, { exact: true }).click();
  const bore = page.getByLabel(/^Bore/).first();
  await bore.fill('20.0 mm');
  await page.locator('.js-plotly-plot').nth(3).waitFor();
  const edit = async ({ at, digit }) => {
    await atRest(page);
    await bore.evaluate((input, start) => input.setSelectionRange(start, start + 1), at);
    await page.evaluate(timeNextEdit);
    // The driver shares the cores, so it does nothing more until the answer is in.
    const timing = page.evaluate(() => window.timing);
    await page.keyboard.down(String(digit));
    const times = await timing;
    await page.keyboard.up(String(digit));
    return times;
  };
  for (const digit of WARM_UP) await edit({ at: 3, digit });
  await page.evaluate(watchTasks);
  const times = await repeat(EDITS, (index) => edit(keystroke(index)));
  // Plotly's turn counts among the long tasks.
  await page.locator('.interim').first().waitFor({ state: 'detached' });
  return { times, held: Math.max(0, ...(await page.evaluate(() => window.longTasks))) };
}

export async function edit() {
  const subjects = {
    'one run': buildExample('nasa-systems'),
    'seven elements, three cases': buildExample('lunar-condensate'),
    'in 1,000 lines': benchProject(1000),
  };
  const figures = [];
  for (const [subject, project] of Object.entries(subjects)) {
    const { times, held } = await inApp(project, (page) => timeEdits(page, project.lines[0]));
    const [results, margins, maps] = [0, 1, 2].map((stage) => times.map((each) => each[stage]));
    figures.push(
      figure(`Results, median, ${subject}`, median(results), 'ms'),
      figure(`Results, 95th percentile, ${subject}`, percentile(results, 0.95), 'ms', 50),
      figure(`Margins over every case, 95th percentile, ${subject}`, percentile(margins, 0.95), 'ms'),
      figure(`Maps, median, ${subject}`, median(maps), 'ms'),
      figure(`Maps, 95th percentile, ${subject}`, percentile(maps, 0.95), 'ms', 200),
      figure(`Longest long task, ${subject}`, held, 'ms', 50),
    );
  }
  return figures;
}

/** In the page: from the next click to the frame that holds the overview's rows. */
function timeNextOpening() {
  window.timing = new Promise((done) => {
    addEventListener(
      'click',
      ({ timeStamp }) => {
        const look = () =>
          document.querySelector('tbody th')
            ? done(performance.now() - timeStamp)
            : requestAnimationFrame(look);
        look();
      },
      { once: true, capture: true },
    );
  });
}

export async function open() {
  const runs = await repeat(RUNS, () =>
    inApp(benchProject(1000), async (page) => {
      await page.getByRole('menuitem', { name: 'File', exact: true }).click();
      await page.getByRole('menu').getByRole('menuitem', { name: 'Close' }).click();
      const recent = page.getByRole('button', { name: /^Benchmark/ }).first();
      await recent.waitFor();
      await page.evaluate(watchTasks);
      await page.evaluate(timeNextOpening);
      await recent.click();
      const shown = await page.evaluate(() => window.timing);
      const began = performance.now();
      await atRest(page);
      const analysed = shown + performance.now() - began;
      return { shown, analysed, held: Math.max(0, ...(await page.evaluate(() => window.longTasks))) };
    }),
  );
  const of = (key) => median(runs.map((run) => run[key]));
  return [
    figure('Open 1,000 lines, to the overview', of('shown') / 1000, 's', 1),
    figure('Open 1,000 lines, to every verdict', of('analysed') / 1000, 's'),
    figure('Longest long task meanwhile', of('held'), 'ms', 50),
  ];
}
