import { join } from 'node:path';
import { cantilever, writeDeck } from '../../scripts/lib/example-decks.js';
import { expect, openFolder, runStatus, test } from './workbench.ts';

test('the frame works from the keyboard, and remembers its panes', async ({ page, workbench }) => {
  await page.getByRole('button', { name: 'Cantilever under uniform pressure' }).press('Enter');
  await expect(page.getByRole('complementary')).toContainText('362 (hex20)');
  await page.keyboard.press('F6');
  await expect(page.getByRole('banner')).toBeFocused();
  await page.keyboard.press('F6');
  await expect(page.getByRole('tree', { name: 'Model' })).toBeFocused();
  const selected = page.getByRole('treeitem', { selected: true });
  for (const [key, label] of [
    ['ArrowDown', 'Node groups'],
    ['ArrowRight', 'Node groups'],
    ['ArrowRight', 'WALL'],
    ['ArrowLeft', 'Node groups'],
    ['Home', 'Mesh'],
  ]) {
    await page.keyboard.press(key);
    await expect(selected).toContainText(label);
  }

  const treeWidth = async () => (await page.getByRole('navigation').boundingBox())?.width ?? 0;
  const before = await treeWidth();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('separator', { name: 'Width of the tree' })).toBeFocused();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await expect.poll(treeWidth).toBe(before + 40);

  await page.keyboard.press('F9');
  await expect(runStatus(page)).toHaveText('Finished');
  await page.keyboard.press('F1');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toContainText('F6');
  expect((await workbench.client.host.preferences.read()).panes.tree).toBeDefined();
  await page.reload();
  await expect.poll(treeWidth).toBe(before + 40);
  await page.getByRole('tab', { name: 'History' }).press('Enter');
  await expect(page.getByRole('table', { name: 'History' })).toContainText('Finished');
});

test('a run waits in the queue, can be removed, and leaves its history', async ({ page, workbench }) => {
  const [slow, quick] = ['slow', 'quick'].map((name) => join(workbench.scratch, name));
  writeDeck(slow, cantilever([100, 14, 14]));
  writeDeck(quick, cantilever());
  await openFolder(page, quick);
  await expect(page.getByRole('complementary')).toContainText('362 (hex20)');
  await page.getByRole('treeitem', { name: 'Solution' }).click();
  await page.getByRole('button', { name: 'Queue another folder' }).click();
  await page.getByLabel('Path', { exact: true }).fill(slow);
  await page.getByRole('button', { name: 'Choose this folder' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.press('F9');
  await expect(runStatus(page)).toHaveText('Waiting');
  await page.getByRole('button', { name: 'Remove quick from the queue' }).click();
  await expect(page.getByRole('list', { name: 'Queue' }).getByRole('listitem')).toHaveText([
    /slow\s*Running/,
  ]);

  await page.keyboard.press('F9');
  await expect(runStatus(page)).toHaveText('Waiting');
  await page.getByRole('button', { name: 'Cancel the run of slow' }).click();
  await expect(runStatus(page)).toHaveText('Finished');
  await page.getByRole('tab', { name: 'History' }).click();
  const rows = page.getByRole('table', { name: 'History' }).getByRole('row');
  await expect(rows).toHaveCount(2);
  // q L^4 / (8 E I), less about 1 % for the stiff wall.
  const deflection = parseFloat(await rows.last().getByRole('cell').nth(5).innerText());
  expect(Math.abs(deflection / ((2 * 200 ** 4) / (8 * 210_000 * (20_000 / 12))) - 1)).toBeLessThan(0.02);
});
