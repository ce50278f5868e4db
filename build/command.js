import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { cachedBuild } from './cache.js';
import { ROOT } from './paths.js';

const SOURCE_FOLDERS = ['build', 'cli', 'core', 'db', 'figures', 'report', 'spreadsheets', 'workbench'];
const BUNDLE = `await (await import('./build/bundle.js')).bundleHosts(process.argv[1])`;

function buildPackage(folder) {
  cpSync(join(ROOT, 'package.json'), join(folder, 'package.json'));
  execFileSync(process.execPath, ['--input-type=module', '-e', BUNDLE, join(folder, 'dist')], {
    cwd: ROOT,
    stdio: 'pipe',
  });
}

/**
 * The folder of the bundle that is shipped, built from the sources as they stand. Every thread loads it in a third of
 * the time that the sources take.
 */
export const buildCommand = () => join(cachedBuild('command', SOURCE_FOLDERS, buildPackage), 'dist');
