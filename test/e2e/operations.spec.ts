import { join } from 'node:path';
import { inspectMesh } from '../../core/project/import-mesh.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { cantilever, writeDeck } from '../../scripts/lib/example-decks.js';
import { chooseFile } from './steps/import.ts';
import { choose, expect, openFolder, selectNode, test, toolbarButton } from './workbench.ts';

test('a mesh is moved, joined, refined and exported, and undo takes a step back', async ({
  page,
  workbench,
}) => {
  const [folder, other, exported] = ['beam', 'other', 'both.unv'].map((name) =>
    join(workbench.scratch, name),
  );
  for (const path of [folder, other]) writeDeck(path, cantilever([4, 1, 1]));
  await openFolder(page, folder);
  const [panel, log] = [page.getByRole('complementary'), page.getByRole('log')];

  await selectNode(page, 'Mesh operations');
  await panel.getByLabel('Along Y').fill('30');
  await panel.getByRole('button', { name: 'Apply' }).click();
  await expect(log).toContainText('and 4 elements');
  await choose(page, 'Operation', 'Join another mesh');
  await panel.getByRole('button', { name: 'Choose the mesh to join' }).click();
  await chooseFile(page, join(other, 'model.msh'));
  await expect(log).toContainText('and 8 elements');

  await selectNode(page, 'Refinement');
  const estimate = panel.getByRole('group', { name: 'Estimated size of the mesh' });
  await expect(estimate).toContainText(/Elements, about\s*64/);
  await panel.getByRole('button', { name: 'Refine the mesh' }).click();
  await expect(estimate).toContainText(/Elements, about\s*512/);
  await toolbarButton(page, 'Undo').click();
  await expect(estimate).toContainText(/Elements, about\s*64/);

  await selectNode(page, 'Mesh operations');
  await choose(page, 'Format', 'I-DEAS UNV (.unv)');
  await panel.getByLabel('File to write').fill(exported);
  await panel.getByRole('button', { name: 'Export the mesh' }).click();
  await expect(log).toContainText('Wrote the mesh');
  const { elements, bounds } = inspectMesh(exported, new Reporter());
  expect([elements, bounds.max[1] - bounds.min[1]]).toEqual([{ 362: 8 }, 50]);
});
