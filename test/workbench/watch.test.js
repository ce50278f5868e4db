import { expect, onTestFinished, test, vi } from 'vitest';
import { analyseLine } from '../../core/analysis/analyse.ts';
import { put, startBench } from './bench.js';

const withBore = (line, value) => ({
  ...line,
  section: { kind: 'bore', diameter: { value, unit: 'mm' }, roughness: { value: 0, unit: 'mm' } },
});

/** A line of several cases, watched at its last. `deadline` stands in for the clock, so that no test is timed. */
async function watching(deadline = new AbortController().signal) {
  const clock = vi.spyOn(AbortSignal, 'timeout').mockReturnValue(deadline);
  onTestFinished(() => clock.mockRestore());
  const { ask, refusal } = startBench();
  const { settings, lines } = (await ask('openExample', { id: 'lunar-condensate' })).project;
  const [line] = lines;
  const watch = { lineId: line.id, caseId: line.cases.at(-1).id };
  const edit = (edits, send = ask) => send('edit', { label: 'Edit', edits, watch });
  const saved = async () => (await ask('current')).project.lines;
  const expected = (...inputs) =>
    analyseLine(...inputs)
      .results.filter(({ caseId }) => caseId === watch.caseId)
      .map((result) => ({ ...result, stations: [] }));
  return { ask, refusal, settings, line, watch, edit, saved, expected };
}

test('an edit answers with the watched case as the edit leaves it, and undo with none', async () => {
  const { ask, settings, line, edit, expected } = await watching();
  const wider = withBore(line, 0.02);
  const { analysis } = await edit([put(wider)]);
  expect(analysis.results).toEqual(expected(settings, wider));
  expect(analysis.results).not.toEqual(expected(settings, line));
  expect(await ask('undo')).not.toHaveProperty('analysis');
});

test('a preview gives the figures of that answer first, and only to a caller that asks', async () => {
  const { ask, settings, line, watch, expected } = await watching();
  const previewsOf = async (changed, preview) => {
    const previews = [];
    const onProgress = ({ outlines }) => previews.push(outlines);
    await ask('edit', { label: 'Edit', edits: [put(changed)], watch, preview }, { onProgress });
    return previews;
  };
  const wider = withBore(line, 0.02);
  const [outlines, ...more] = await previewsOf(wider, true);
  expect(expected(settings, wider)).toMatchObject(outlines);
  expect(outlines.at(-1)).toMatchObject({ designDrop: expect.any(Number), nasaRegime: expect.any(String) });
  expect([...more, ...(await previewsOf(line))]).toEqual([]);
});

test('the answer follows a change of settings', async () => {
  const { settings, line, edit, expected } = await watching();
  const fewer = { ...settings, gravityCases: settings.gravityCases.slice(1, 3) };
  const { analysis } = await edit([{ op: 'setSettings', settings: fewer }]);
  expect(analysis.results).toEqual(expected(fewer, line));
});

test('an edit that removes the watched case or line stands, with no analysis', async () => {
  const { line, edit, saved } = await watching();
  const shorter = { ...line, cases: line.cases.slice(0, -1) };
  expect(await edit([put(shorter)])).not.toHaveProperty('analysis');
  expect(await saved()).toEqual([shorter]);
  expect(await edit([{ op: 'deleteLine', id: line.id }])).not.toHaveProperty('analysis');
  expect(await saved()).toEqual([]);
});

test('an edit stands when its analysis is too slow', async () => {
  const { line, edit, saved } = await watching(AbortSignal.abort());
  const wider = withBore(line, 0.02);
  expect(await edit([put(wider)])).not.toHaveProperty('analysis');
  expect(await saved()).toEqual([wider]);
});

test('a long route is left for its own call, so that it is not analysed twice', async () => {
  const { line, edit } = await watching();
  const route = Array.from({ length: 200 }, (_, index) => ({ ...line.route[0], id: `run-${index}` }));
  expect(await edit([put({ ...line, route })])).not.toHaveProperty('analysis');
});

test('a watched edit that is not valid changes nothing', async () => {
  const { refusal, line, edit, saved } = await watching();
  expect(await edit([put(withBore(line, -1))], refusal)).toMatchObject({ kind: 'input' });
  expect(await saved()).toEqual([line]);
});
