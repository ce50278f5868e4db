import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { LAUNCHER } from '../../build/paths.js';

export const startServe = ({ args = [], command = [process.execPath, LAUNCHER], ...options }) =>
  startHost([...command, 'serve', '--no-open', ...args], options);

/**
 * Runs a command that prints the app's address, until `stop`, which resolves to its exit code.
 * `wholeGroup` signals its children too, as a terminal does.
 */
export async function startHost([command, ...args], { cwd, env = {}, wholeGroup = false }) {
  const child = spawn(command, args, {
    cwd,
    detached: wholeGroup,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const kill = (signal) =>
    wholeGroup && child.exitCode === null ? process.kill(-child.pid, signal) : child.kill(signal);
  const stopWithParent = () => kill('SIGTERM');
  process.once('exit', stopWithParent);
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  const closed = once(child, 'close').then(([code]) => {
    process.off('exit', stopWithParent);
    return code;
  });
  const url = await new Promise((resolve, reject) => {
    createInterface(child.stdout).once('line', resolve);
    closed.then((code) => reject(new Error(`phaseline serve exited with ${code}: ${log}`)), reject);
  });
  return {
    url,
    log: () => log,
    stop: (signal = 'SIGTERM') => {
      kill(signal);
      return closed;
    },
  };
}
