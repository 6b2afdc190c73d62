// The cantilever example is 200 × 20 × 10, in 30 × 3 × 2 hexahedra of 20 nodes.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { clickPoint, dragBox, lookFrom, viewButton } from './steps/picking.ts';
import { expect, openFolder, test } from './workbench.ts';

const bar = (page: Page) => page.getByRole('group', { name: 'Selection' });
const count = (page: Page) => bar(page).locator('output');
const treeItem = (page: Page, name: string) =>
  page.getByRole('navigation').locator('.n-tree-node').filter({ hasText: name });

test.beforeEach(async ({ page, workbench }) => {
  const folder = join(workbench.scratch, 'cantilever');
  cpSync(join(import.meta.dirname, '../../resources/examples/cantilever'), folder, { recursive: true });
  await openFolder(page, folder);
  await expect(treeItem(page, 'Node groups')).toBeVisible();
});

test('picks by click, flood, box and ids, and makes groups', async ({ page }) => {
  await viewButton(page, 'Pick faces').click();
  await clickPoint(page, [103, 10, 10]);
  await expect(count(page)).toHaveText('Faces: 1');
  await viewButton(page, 'Up to a feature angle').click();
  await clickPoint(page, [103, 10, 10]);
  await expect(count(page)).toHaveText('Faces: 90');
  await clickPoint(page, [200, 10, 3]);
  await expect(count(page)).toHaveText('Faces: 96');
  await page.keyboard.down('Control');
  await clickPoint(page, [103, 10, 10]);
  await page.keyboard.up('Control');
  await expect(count(page)).toHaveText('Faces: 6');

  await bar(page).getByText('Node group too').click();
  await bar(page).getByLabel('Group name').fill('END');
  await viewButton(page, 'Make group').click();
  await expect(treeItem(page, 'END')).toHaveText('END6');

  await viewButton(page, 'Pick elements').click();
  await viewButton(page, 'By box').click();
  await lookFrom(page, '-Y');
  await dragBox(page, [0, 0, 0], [100, 0, 5]);
  await expect(count(page)).toHaveText('Elements: 45');
  await viewButton(page, 'Clear the selection').click();
  await bar(page).getByLabel('Element ids').fill('1');
  await page.keyboard.press('Enter');
  await expect(count(page)).toHaveText('Elements: 1');
  await viewButton(page, 'Pick nodes').click();
  await expect(count(page)).toHaveText('Nodes: 20');
});
