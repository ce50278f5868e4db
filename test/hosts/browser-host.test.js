import { once } from 'node:events';
import { copyFileSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { BODY_LIMIT_BYTES } from '../../cli/serve/request.ts';
import { httpTransport } from '../../renderer/transport/http.ts';
import { startServe } from '../e2e/server.js';
import { scratchFolder, SMALL_PAGE } from './scratch.js';
import { canLinkFiles, STOPPED } from './system.js';

const env = { PHASELINE_RENDERER: scratchFolder(SMALL_PAGE), PHASELINE_DATA: scratchFolder() };
const folder = scratchFolder();
const outside = scratchFolder({ 'private.pdf': 'private' });
let server, host, project;

beforeAll(async () => {
  server = await startServe({ args: ['--folder', folder], env });
  host = httpTransport(server.url);
  ({ project } = (await host.call('openExample', { id: 'nasa-systems' })).value);
  await host.call('saveAs', { handle: (await host.nameTarget('project', 'Loop')).value.handle });
  copyFileSync(join(folder, 'Loop.phaseline'), join(outside, 'Other.phaseline'));
});
afterAll(() => server.stop());

/** Sends `path` as it stands, which fetch would tidy. TOKEN stands for the launch token. */
async function statusOf(path, { body, ...options } = {}) {
  const { port, pathname } = new URL(server.url);
  const sent = request({ host: '127.0.0.1', port, path: path.replace('/TOKEN/', pathname), ...options });
  const [response] = await once(sent.end(body), 'response');
  response.resume();
  return response.statusCode;
}

describe('requests', () => {
  const post = { method: 'POST', body: '{}' };

  test('the page is on loopback behind a token, under a content security policy', async () => {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}\/$/);
    const response = await fetch(server.url);
    expect(await response.text()).toBe(SMALL_PAGE['index.html']);
    expect(response.headers.get('content-security-policy')).toContain(
      "default-src 'none'; script-src 'self';",
    );
    expect((await fetch(`${server.url}assets/app.js`)).headers.get('content-type')).toContain('javascript');
    expect(
      await statusOf('/TOKEN/call/current', { ...post, headers: { Origin: new URL(server.url).origin } }),
    ).toBe(200);
  });

  test.each([
    ['no token', '/', {}, 403],
    ['a call with no token', '/call/close', post, 403],
    ['a wrong token', `/${'0'.repeat(48)}/call/close`, post, 403],
    ['a foreign Host', '/TOKEN/', { headers: { Host: 'example.invalid' } }, 403],
    [
      'a foreign Origin',
      '/TOKEN/call/close',
      { ...post, headers: { Origin: 'http://example.invalid' } },
      403,
    ],
    [
      'another port’s Origin',
      '/TOKEN/call/close',
      { ...post, headers: { Origin: 'http://127.0.0.1:1' } },
      403,
    ],
    ['an opaque Origin', '/TOKEN/call/close', { ...post, headers: { Origin: 'null' } }, 403],
    ['a path that climbs', '/TOKEN/../package.json', {}, 404],
    [
      'a path as a handle',
      `/TOKEN/files/download?handle=${encodeURIComponent(join(outside, 'private.pdf'))}`,
      {},
      404,
    ],
    ['a call by GET', '/TOKEN/call/close', {}, 404],
    ['another method', '/TOKEN/', { method: 'PUT' }, 405],
    ['broken JSON', '/TOKEN/call/close', { ...post, body: '{' }, 400],
    ['an unknown purpose', '/TOKEN/files/target', { ...post, body: '{"purpose":"sh","name":"a"}' }, 400],
    ['no stated length', '/TOKEN/call/close', { ...post, headers: { 'Transfer-Encoding': 'chunked' } }, 411],
    [
      'too large a body',
      '/TOKEN/call/close',
      { ...post, headers: { 'Content-Length': BODY_LIMIT_BYTES + 1 } },
      413,
    ],
  ])('%s is refused, and the project stays open', async (_name, path, options, status) => {
    expect(await statusOf(path, options)).toBe(status);
    expect((await host.call('current', {})).value.project).toEqual(project);
  });

  const socketTo = (path, options) =>
    new WebSocket(
      server.url.replace(
        /^http(.*)(\/\w+\/)$/,
        (_, origin, token) => `ws${origin}${path.replace('/TOKEN/', token)}`,
      ),
      options,
    );

  test.each([
    ['no token', '/calls', {}, 403],
    ['a foreign Origin', '/TOKEN/calls', { origin: 'http://example.invalid' }, 403],
    ['a foreign Host', '/TOKEN/calls', { headers: { Host: 'example.invalid' } }, 403],
    ['another address', '/TOKEN/other', {}, 404],
  ])('a socket with %s is refused', async (_name, path, options, status) => {
    const [, response] = await once(socketTo(path, options), 'unexpected-response');
    expect(response.resume().statusCode).toBe(status);
  });

  test.each(['{', 'null', '{"method":"close"}'])('the message %s closes its socket alone', async (text) => {
    const socket = socketTo('/TOKEN/calls');
    await once(socket, 'open');
    socket.send(text);
    expect((await once(socket, 'close'))[0]).toBe(1008);
    expect((await host.call('current', {})).value.project).toEqual(project);
  });

  test('a script’s call by POST is answered in lines of JSON: any progress, then the reply', async () => {
    const lineIds = project.lines.map(({ id }) => id);
    const response = await fetch(`${server.url}call/summariseLines`, {
      ...post,
      body: JSON.stringify({ lineIds }),
    });
    const [{ progress }, { reply }] = (await response.text())
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(progress).toMatchObject({ done: lineIds.length, total: lineIds.length });
    expect(reply.value.map(({ lineId }) => lineId)).toEqual(lineIds);
  });

  test('long work streams its progress, and stops when cancelled', async () => {
    const lineIds = project.lines.map(({ id }) => id);
    const onProgress = vi.fn();
    expect((await host.call('sizeLines', { lineIds }, { onProgress })).value).toHaveLength(lineIds.length);
    expect(onProgress).toHaveBeenCalledWith(expect.objectContaining({ total: lineIds.length }));

    const stop = new AbortController();
    const reply = await host.call(
      'sizeLines',
      { lineIds },
      { signal: stop.signal, onProgress: () => stop.abort() },
    );
    expect(reply.failure.kind).toBe('cancelled');
  });

  test('calls take effect in the order in which they were made', async () => {
    const titled = (title) => ({
      label: 'Title',
      edits: [{ op: 'setSettings', settings: { ...project.settings, title } }],
    });
    const titles = [...Array.from({ length: 20 }, (_, index) => `Title ${index}`), project.settings.title];
    const replies = await Promise.all(titles.map((title) => host.call('edit', titled(title))));
    const versions = replies.map(({ value }) => value.state.version);
    expect(versions).toEqual(titles.map((_, index) => versions[0] + index));
  });
});

describe('files', () => {
  test.each(['../out', '..\\out', join(outside, 'private')])('the name %s is refused', async (name) => {
    expect((await host.nameTarget('pdf', name)).failure.message).toContain('no slash');
    expect((await host.adoptDropped(new File(['x'], name))).ok).toBe(false);
  });

  test.runIf(canLinkFiles())('a link that leads outside is not listed or written through', async () => {
    symlinkSync(join(outside, 'Other.phaseline'), join(folder, 'Link.phaseline'));
    symlinkSync(join(outside, 'new.phaseline'), join(folder, 'Broken.phaseline'));
    expect((await host.listProjects()).value.files.map(({ name }) => name)).toEqual(['Loop.phaseline']);
    for (const name of ['Link', 'Broken']) {
      expect((await host.nameTarget('project', name)).failure.message).toContain('is outside');
    }
  });

  test.runIf(canLinkFiles())(
    'a file that becomes a link after it was named is not read or written',
    async () => {
      const { handle } = (await host.nameTarget('pdf', 'Late')).value;
      symlinkSync(join(outside, 'private.pdf'), join(folder, 'Late.pdf'));
      expect(await statusOf(`/TOKEN/files/download?handle=${handle}`)).toBe(404);
      const reply = await host.call('exportReport', { handle, lineIds: null, paper: 'A4' });
      expect(reply.failure.message).toContain('is outside');
      expect(readFileSync(join(outside, 'private.pdf'), 'utf8')).toBe('private');
    },
  );

  test('a written file can be downloaded under its name', async () => {
    const { value: target } = await host.nameTarget('svg', 'Карта');
    expect(target).toMatchObject({ name: 'Карта.svg', exists: false });
    await host.call('saveImage', { handle: target.handle, base64: btoa('<svg/>') });
    const response = await fetch(`${server.url}files/download?handle=${target.handle}`);
    expect(await response.text()).toBe('<svg/>');
    expect(decodeURIComponent(response.headers.get('content-disposition'))).toBe(
      "attachment; filename*=UTF-8''Карта.svg",
    );
    expect((await host.nameTarget('svg', 'Карта')).value.exists).toBe(true);
  });

  test('a dropped project replaces nothing, and is not copied when it is already there', async () => {
    const bytes = readFileSync(join(folder, 'Loop.phaseline'));
    expect((await host.adoptDropped(new File([bytes], 'Loop.phaseline'))).value.name).toBe('Loop.phaseline');
    expect((await host.adoptDropped(new File(['other'], 'Loop.phaseline'))).value.name).toBe(
      'Loop (2).phaseline',
    );
    expect(readFileSync(join(folder, 'Loop.phaseline')).equals(bytes)).toBe(true);
  });
});

describe('launching', () => {
  test('opens the project given, with a token of its own and no memory of other folders', async () => {
    const second = await startServe({ args: [join(outside, 'Other.phaseline')], env });
    const other = httpTransport(second.url);
    const [current, start] = [await other.call('current', {}), await other.call('startScreen', {})];
    expect(await second.stop('SIGINT')).toBe(STOPPED);
    expect(current.value.state.fileName).toBe('Other.phaseline');
    expect(start.value.recent.map(({ name }) => name)).not.toContain('Loop.phaseline');
    expect(new URL(second.url).pathname).not.toBe(new URL(server.url).pathname);
    expect(readdirSync(outside).sort()).toEqual(['Other.phaseline', 'private.pdf']);
    expect((await other.call('current', {})).failure.message).toContain('connection to Phaseline was lost');
  });

  test.each([
    ['a missing project', () => ['none.phaseline'], 'no file "none.phaseline"'],
    ['a file of another kind', () => ['private.pdf'], 'private.pdf'],
    ['a missing folder', () => ['--folder', 'none'], 'no folder "none"'],
    ['a project outside the folder', () => ['Other.phaseline', '--folder', folder], 'is outside'],
    ['a port in use', () => ['--port', new URL(server.url).port], 'is in use'],
  ])('refuses %s with exit code 2', async (_name, args, message) => {
    await expect(startServe({ args: args(), cwd: outside, env })).rejects.toThrow(
      new RegExp(`exited with 2: .*${message}`),
    );
    expect(existsSync(join(outside, 'none.phaseline'))).toBe(false);
  });
});
