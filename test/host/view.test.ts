import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createClient } from '../../core/host/api/client.ts';
import { startHost } from '../../core/host/host.ts';
import { testHost } from './test-host.ts';

test('editing groups, and undoing it, sends no surface again and keeps what is hidden', async () => {
  const { api } = await testHost();
  await api.view.change({ action: 'hide', target: { kind: 'element', name: '1' } });
  const { stamp: known, surface } = await api.view.drawn({});
  expect(new Set(surface.triangleFaces).size).toBe(3 * 4 + 2);
  const { stamp } = await api.mesh.summary();

  for (const change of [
    () => api.document.edit([{ kind: 'addGroup', group: 'node', name: 'A', members: [0, 1] }]),
    () => api.document.edit([{ kind: 'renameGroup', group: 'node', name: 'WALL', newName: 'B' }]),
    () => api.document.undo(),
    () => api.document.save({}),
  ]) {
    await change();
    expect(await api.view.drawn({ known })).toEqual({ stamp: known, hiddenCount: 1 });
    expect((await api.mesh.summary()).stamp).toBe(stamp);
  }
  const target = { kind: 'element', name: '1' };
  const trianglesOf = async (withHidden) =>
    (await api.selection.outline({ target, withHidden })).surface.triangleFaces.length;
  expect([await trianglesOf(false), await trianglesOf(true)]).toEqual([0, 6 * 6]);
  await api.view.showAll();
  expect(new Set((await api.view.drawn({ known })).surface.triangleFaces).size).toBe(4 * 4 + 2);
});

test('quality is given on the shown faces, and a bar gives its elements', async () => {
  const { api } = await testHost();
  const { summary, values } = await api.quality.measure({ measure: 'aspectRatio' });
  // Cells of 50 by 20 by 10.
  expect([...values.values]).toEqual(Array(6 * 18).fill(expect.closeTo(5, 9)));
  expect(values.min.value).toBe(values.max.value);
  const bar = summary.histogram.findIndex(({ from }) => from === 5);
  expect([...(await api.quality.elementsInBar({ measure: 'aspectRatio', bar }))]).toEqual([0, 1, 2, 3]);
});

test.each([
  ['en', /^[ -~]+$/],
  ['ja', /[ぁ-ん]/],
])('a folder that was read ahead warns a window in %s once, in its language', async (language, script) => {
  const { folder } = await testHost();
  const mesh = join(folder, 'model.msh');
  writeFileSync(mesh, readFileSync(mesh, 'utf8').replace('NGRP=TIP', 'NGRP=TIP\n 9999'));
  const host = await startHost({ folder });
  onTestFinished(() => host.close());
  const client = createClient(host.origin, host.token, () => language);
  const { id } = await client.host.folders.open({ path: folder });
  const warnings = [];
  for await (const { kind, event, run } of client.events()) {
    if (kind === 'connected') await client.folder(id).document.open();
    if (kind === 'connected') await client.host.runs.start({ folder: id });
    if (kind === 'folder-work' && event.message?.includes('9999')) warnings.push(event.message);
    // The run's first event comes after all that the reading said.
    if (run) break;
  }
  expect(warnings).toEqual([expect.stringMatching(script)]);
});
