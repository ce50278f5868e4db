import { dirname, isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import { build } from 'rolldown';
import { ROOT } from './paths.js';

const FILE_URL = /new URL\(\s*['"](\.[^'"]*)['"],\s*import\.meta\.url,?\s*\)/g;

/**
 * Keeps `new URL('./file', import.meta.url)` true once its module has moved to dist/. A TypeScript file, such as
 * the worker, becomes an entry of its own; any other file ships at its own path in the package.
 */
const fileUrls = {
  name: 'file-urls',
  transform(code, id) {
    return code.replace(FILE_URL, (_match, path) => {
      const file = resolve(dirname(id), path);
      if (file.endsWith('.ts')) {
        return `new URL(import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'chunk', id: file })})`;
      }
      const fromDist = posix.join('..', ...relative(ROOT, file).split(sep), path.endsWith('/') ? '/' : '');
      return `new URL(${JSON.stringify(fromDist)}, import.meta.url)`;
    });
  },
};

const common = {
  cwd: ROOT,
  platform: 'node',
  // zod is about a hundred modules, which every worker would load one by one.
  external: (id) => !id.startsWith('.') && !isAbsolute(id) && id !== 'zod',
};

/**
 * Bundles the command, Electron's main process, the workbench that both host, and its worker, side by side. Other
 * packages stay in node_modules.
 */
export async function bundleHosts(folder) {
  await build({
    ...common,
    input: { cli: './cli/main.ts', main: './electron/main.ts', workbench: './workbench/workbench.ts' },
    plugins: [fileUrls],
    output: { dir: folder, format: 'esm' },
  });
  // A sandboxed preload must be one CommonJS file.
  await build({
    ...common,
    input: './electron/preload.ts',
    output: { file: join(folder, 'preload.cjs'), format: 'cjs' },
  });
}
