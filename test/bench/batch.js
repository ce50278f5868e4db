import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { newSettings } from '../../core/project/defaults.ts';
import { figure, median, repeat, RUNS, withFile } from './measure.js';
import { benchProject } from './projects.js';

const RUNNER = fileURLToPath(new URL('workbench-run.js', import.meta.url));

async function run(job, project, count = 1) {
  const runs = await withFile(project, (path) =>
    repeat(count, () => JSON.parse(execFileSync(process.execPath, [RUNNER, job, path]))),
  );
  return Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(runs.map((each) => each[key]))]));
}

export async function sizing() {
  const hundred = await run('sizeLines', benchProject(100), RUNS);
  const thousand = await run('sizeLines', benchProject(1000));
  const usual = await run('shortlistLines', { ...benchProject(100), settings: newSettings() });
  return [
    figure('Size 100 lines, with every tube’s figures', hundred.seconds, 's', 5),
    figure('Size 100 lines from the overview, in the usual catalogue', usual.seconds, 's', 5),
    figure('Size 1,000 lines', thousand.seconds, 's'),
    figure('1,000 lines over 100', thousand.seconds / hundred.seconds, '×', 12),
    figure('Peak memory, 1,000 lines', thousand.megabytes, 'MB', 500),
    figure('Main process held, opening and sizing 1,000 lines', thousand.held, 'ms', 50),
  ];
}

export async function report() {
  const { seconds, megabytes, held, reports } = await run('report', benchProject(100));
  return [
    figure('Report of 100 lines', seconds, 's', 15),
    figure('Progress updates during it', reports, ''),
    figure('Peak memory during it', megabytes, 'MB'),
    figure('Main process held during it', held, 'ms', 50),
  ];
}
