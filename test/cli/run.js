import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { LAUNCHER, ROOT } from '../../build/paths.js';
import { runCommand } from '../../cli/program.ts';

export const ALS_LINES = join(ROOT, 'examples', 'als-lines.csv');
export const dataFile = (name) => join(ROOT, 'test', 'data', name);

/** Whatever the command is asked, it must print no number that is none, and no stack trace. */
function checked(run) {
  expect(run.stdout + run.stderr).not.toMatch(/\b(NaN|Infinity|undefined)\b|\n\s+at .*:\d+|\[object /);
  return run;
}

/** Runs the command as it is shipped, in a process of its own. */
export const shipped = (...args) =>
  new Promise((done) => {
    execFile(process.execPath, [LAUNCHER, ...args], { maxBuffer: 1e8 }, (error, stdout, stderr) =>
      done({ code: error?.code ?? 0, stdout, stderr }),
    );
  }).then(checked);

async function captured(args) {
  const run = { stdout: '', stderr: '' };
  const spies = Object.entries({ stdout: 'log', stderr: 'error' }).flatMap(([stream, method]) => {
    const write = (text) => {
      run[stream] += text;
      return true;
    };
    return [
      vi.spyOn(process[stream], 'write').mockImplementation(write),
      vi.spyOn(console, method).mockImplementation((text) => write(`${text}\n`)),
    ];
  });
  try {
    await runCommand(args.map(String));
    return checked({ ...run, code: process.exitCode ?? 0 });
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

let previous = Promise.resolve();

/** Runs the command in this process, one at a time, so that its workers start once for a whole file of tests. */
export function phaseline(...args) {
  const run = () => captured(args);
  return (previous = previous.then(run, run));
}

export async function json(...args) {
  const { code, stdout, stderr } = await phaseline(...args, '--json');
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** A line list of rows that each differ from a plain water line by the columns given. */
export function lineList(...rows) {
  const full = rows.map((row, index) => ({
    name: `Line ${index + 1}`,
    liquid: 'water',
    gas: 'air',
    'liquid flow [kg/day]': 100,
    'gas flow [kg/day]': 0,
    'temperature [degC]': 20,
    'inlet pressure [kPa a]': 101.325,
    'inner diameter [mm]': 4,
    'length [m]': 2,
    'inclination [deg]': 0,
    'max pressure drop [kPa]': 5,
    ...row,
  }));
  return [Object.keys(full[0]), ...full.map(Object.values)].map((cells) => cells.join(',')).join('\n');
}
