#!/usr/bin/env node
// Plain JavaScript with no dependencies: it starts on whichever Node the user has.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import module from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const launcher = fileURLToPath(import.meta.url);
const root = join(dirname(launcher), '..');
const isCheckout = existsSync(join(root, 'cli', 'main.ts'));
const args = process.argv.slice(2);

function fail(message) {
  console.error(`phaseline: ${message}`);
  process.exit(2);
}

function packageFolder(name) {
  const folders = module.createRequire(launcher).resolve.paths(name);
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(join(path, 'package.json')));
}

function rerunUnderPinnedNode() {
  const folder = packageFolder('node');
  const node = folder && join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  if (!node || !existsSync(node) || node === process.execPath) {
    fail(
      `Node ${process.versions.node} is too old. Install Node 24 from https://nodejs.org, or install again with optional ` +
        'dependencies and the install script of the "node" package allowed.',
    );
  }
  const child = spawn(node, [...process.execArgv, launcher, ...args], { stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('error', (error) => fail(`${node} did not start: ${error.message}`));
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

/** The sources serve where they cannot be bundled, as in a read-only checkout or one without development packages. */
async function entryOfCheckout() {
  try {
    const { buildCommand } = await import('../build/command.js');
    return pathToFileURL(join(buildCommand(), 'cli.js')).href;
  } catch {
    return '../cli/main.ts';
  }
}

async function runFromCheckout() {
  if (args[0] === 'serve' && !args.includes('--help')) {
    const { buildRenderer } = await import('../build/renderer.js');
    try {
      process.env.PHASELINE_RENDERER ??= buildRenderer();
    } catch (error) {
      fail(error.message);
    }
  }
  await import(await entryOfCheckout());
}

if (!packageFolder('better-sqlite3')) fail(`its dependencies are missing. Run "npm install" in ${root}.`);

// better-sqlite3 crashes the process below Node-API 10, and a checkout needs a Node that runs TypeScript.
if (Number(process.versions.napi) < 10 || (isCheckout && !process.features.typescript)) {
  rerunUnderPinnedNode();
} else {
  // Worker threads take the cache's folder from the environment alone.
  const { directory } = module.enableCompileCache();
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
  await (isCheckout ? runFromCheckout() : import('../dist/cli.js'));
}
