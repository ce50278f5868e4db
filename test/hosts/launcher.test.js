import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inPackage, LAUNCHER, PINNED_NODE, ROOT } from '../../build/paths.js';
import { scratchFolder } from './scratch.js';
import { HAS_SIGNALS } from './system.js';

/** Makes the first process, and not the pinned Node, look like Node 20. */
const OLD_NODE = `
  if (process.ppid === ${process.pid}) {
    Object.defineProperty(process.versions, 'napi', { value: '9' });
    process.execPath = 'old-node';
  }`;

/** The arguments that start the launcher of an installed package, whose command is `code`. */
function installed(code, packages) {
  const folder = scratchFolder({
    'package.json': '{"type":"module"}',
    'bin/phaseline.js': readFileSync(LAUNCHER),
    'dist/cli.js': code,
    'old-node.js': OLD_NODE,
    'node_modules/.keep': '',
  });
  for (const name of packages) symlinkSync(inPackage(name), join(folder, 'node_modules', name), 'junction');
  return ['--require', join(folder, 'old-node.js'), join(folder, 'bin', 'phaseline.js')];
}

const run = (args, input) => spawnSync(process.execPath, args, { encoding: 'utf8', input });

test.each([
  [[], /^phaseline: its dependencies are missing\. Run "npm install" in .*\n$/],
  [['better-sqlite3'], /^phaseline: Node [\d.]+ is too old\. .*\n$/],
])('with only %j installed, one line says what is missing', (packages, stderr) => {
  expect(run(installed('', packages))).toMatchObject({ status: 2, stderr: expect.stringMatching(stderr) });
});

describe('a checkout', () => {
  function checkout(build) {
    const folder = scratchFolder({
      'package.json': '{"type":"module"}',
      'bin/phaseline.js': readFileSync(LAUNCHER),
      'cli/main.ts': `console.log('sources' as string);`,
      'built/cli.js': `console.log('bundle');`,
      'build/command.js': `export function buildCommand() { ${build} }`,
      'node_modules/better-sqlite3/package.json': '{}',
    });
    return run([join(folder, 'bin', 'phaseline.js')]);
  }

  test('runs its bundle', () => {
    expect(checkout(`return import.meta.dirname + '/../built';`)).toMatchObject({
      status: 0,
      stdout: 'bundle\n',
    });
  });

  test('runs its sources where they cannot be bundled', () => {
    expect(checkout(`throw new Error('read-only');`)).toMatchObject({ status: 0, stdout: 'sources\n' });
  });
});

describe.skipIf(!existsSync(PINNED_NODE))('on an old Node, the pinned one', () => {
  const packages = ['better-sqlite3', 'node'];

  test('gets the arguments and input, and gives the exit code', () => {
    const code =
      'console.log(process.versions.napi >= 10, process.argv[2]); process.stdin.pipe(process.stdout); process.exitCode = 7;';
    expect(run([...installed(code, packages), 'a "b"'], 'input')).toMatchObject({
      status: 7,
      stdout: 'true a "b"\ninput',
    });
  });

  test.runIf(HAS_SIGNALS).each([
    ['handles', 'process.on("SIGTERM", () => process.exit(5));', [5, null]],
    ['dies of', '', [null, 'SIGTERM']],
  ])('%s a signal sent to the launcher', async (_name, handler, outcome) => {
    const child = spawn(
      process.execPath,
      installed(`${handler} console.log(); setTimeout(() => {}, 60000);`, packages),
    );
    await once(child.stdout, 'data');
    child.kill('SIGTERM');
    expect(await once(child, 'close')).toEqual(outcome);
  });
});

test('the lockfile ties no package to a registry', () => {
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json')));
  expect(Object.keys(packages).filter((path) => packages[path].resolved)).toEqual([]);
});

// npm drops this key whenever it writes the lockfile: put it back. docs/install.md says why.
test('the lockfile tells npm 10 not to compile better-sqlite3', () => {
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json')));
  expect(packages['node_modules/better-sqlite3'].gypfile).toBe(false);
});
