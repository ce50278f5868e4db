// Installs the packages and the programs that the tests run.
import './install.js';
import { buildCommand } from './command.js';
import { findChromium, findOnPath } from './find-program.js';
import { inPackage, projectNode } from './paths.js';
import { buildRenderer } from './renderer.js';
import { run, stop } from './run.js';

function installDebianPackages(names) {
  if (names.length === 0 || process.getuid?.() !== 0 || !findOnPath('apt-get')) return;
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  console.error(`Installing ${names.join(' and ')} for the tests...`);
  run('apt-get', ['update', '-qq'], options);
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...names], options);
}

const hasPoppler = () => findOnPath('pdftotext') && findOnPath('pdftoppm');

installDebianPackages([
  ...((await findChromium()) ? [] : ['chromium']),
  ...(hasPoppler() ? [] : ['poppler-utils']),
]);
if (!(await findChromium()))
  run(projectNode(), [inPackage('playwright-core', 'cli.js'), 'install', 'chromium', '--no-shell']);
if (!(await findChromium())) {
  stop('The tests need Chromium or Chrome. Install one, or set PHASELINE_CHROMIUM to the path of yours.');
}
if (!hasPoppler()) {
  console.error(
    'The tests that read PDFs need Poppler: "apt-get install poppler-utils" or "brew install poppler".',
  );
}
// Once here, rather than at the same time in each of the first end-to-end tests.
buildRenderer();
buildCommand();
