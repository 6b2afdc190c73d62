import { expect, test } from 'vitest';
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
  await api.view.showAll();
  expect(new Set((await api.view.drawn({ known })).surface.triangleFaces).size).toBe(4 * 4 + 2);
});

test('quality is given on the shown faces, and a bar gives its elements', async () => {
  const { api } = await testHost();
  const { summary, values } = await api.quality.measure({ measure: 'aspectRatio' });
  // Cells of 50 by 20 by 10.
  expect([...values.values]).toEqual(Array(6 * 18).fill(expect.closeTo(5, 9)));
  const bar = summary.histogram.findIndex(({ from }) => from === 5);
  expect([...(await api.quality.elementsInBar({ measure: 'aspectRatio', bar }))]).toEqual([0, 1, 2, 3]);
});
