// One job in a process of its own, from the bundle that the app's main process runs. Workers start cold and are counted.
import { dirname, join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { pathToFileURL } from 'node:url';
import { buildCommand } from '../../build/command.js';

const { createWorkbench } = await import(pathToFileURL(join(buildCommand(), 'workbench.js')));
const [job, path] = process.argv.slice(2);
const workbench = createWorkbench({ dataFolder: join(dirname(path), 'data'), appVersion: '0' });
let reports = 0;

async function call(method, params) {
  const reply = await workbench.call(method, params, { onProgress: () => reports++ });
  if (!reply.ok) throw new Error(reply.failure.message);
  return reply.value;
}

const delay = monitorEventLoopDelay({ resolution: 1 });
delay.enable();
const { project } = await call('open', { handle: workbench.grant(path, 'project').handle });
const began = performance.now();
if (job !== 'report') {
  const sizings = await call(job, { lineIds: project.lines.map(({ id }) => id) });
  const refused = sizings.find(({ problem }) => problem);
  if (refused) throw new Error(refused.problem.message);
} else {
  const { handle } = workbench.grant(join(dirname(path), 'report.pdf'), 'pdf');
  await call('exportReport', { handle, lineIds: null, paper: 'A4' });
}
const seconds = (performance.now() - began) / 1000;
const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
console.log(JSON.stringify({ seconds, megabytes, held: delay.max / 1e6, reports }));
await workbench.dispose();
