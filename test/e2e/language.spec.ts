import { join } from 'node:path';
import { cantilever, writeDeck } from '../../scripts/lib/example-decks.js';
import { enter, field, selectMaterial, unsavedMark } from './steps/document.ts';
import { expect, openFolder, test, toolbarButton } from './workbench.ts';

test("core's labels and faults follow a change of language, and unsaved work stays", async ({
  page,
  workbench,
}) => {
  const folder = join(workbench.scratch, 'deck');
  writeDeck(folder, cantilever([4, 1, 1]));
  await openFolder(page, folder);
  await selectMaterial(page, 'STEEL');
  await enter(page, 'Poisson ratio', '0.25');
  await expect(unsavedMark(page)).toBeVisible();

  await toolbarButton(page, 'Language').click();
  await page.getByText('日本語').click();
  await enter(page, 'ヤング率', '-3');
  await expect(page.getByText('ヤング率 が -3 ですが、0 より大きい必要があります')).toBeVisible();

  await toolbarButton(page, '言語').click();
  await page.getByText('English').click();
  await expect(field(page, 'Poisson ratio')).toHaveValue('0.25');
  await toolbarButton(page, 'Undo').click();
  await expect(field(page, 'Poisson ratio')).toHaveValue('0.3');
});
