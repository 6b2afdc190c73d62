// The cantilever example is 200 × 20 × 10, in 30 × 3 × 2 hexahedra of 20 nodes.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { clickPoint, dragBox, lookFrom, pixelOf, viewButton } from './steps/picking.ts';
import { choose, expect, legendRange, openFolder, paintedShares, selectNode, test } from './workbench.ts';

const bar = (page: Page) => page.getByRole('group', { name: 'Selection' });
const count = (page: Page) => bar(page).locator('output');
const treeItem = (page: Page, name: string) =>
  page.getByRole('navigation').locator('.n-tree-node').filter({ hasText: name });

const panel = (page: Page) => page.getByRole('complementary');
const panelButton = (page: Page, name: string | RegExp) => panel(page).getByRole('button', { name });

/** A face of eight nodes is six triangles of the surface. */
const expectFacesDrawn = (page: Page, faces: number) =>
  expect(page.locator('[data-triangles]')).toHaveAttribute('data-triangles', String(6 * faces));

const MARKUP = '<img/src=x/onerror=alert()>';

test.beforeEach(async ({ page, workbench }) => {
  const folder = join(workbench.scratch, 'cantilever');
  cpSync(join(import.meta.dirname, '../../resources/examples/cantilever'), folder, { recursive: true });
  const mesh = join(folder, 'model.msh');
  writeFileSync(mesh, readFileSync(mesh, 'utf8').replace('NGRP=TIP', 'NGRP=<S>TIP'));
  await openFolder(page, folder);
  await expectFacesDrawn(page, 312);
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

test('edits, renames and removes a group, whose name stays text', async ({ page }) => {
  await selectNode(page, 'Node groups');
  await selectNode(page, '<S>TIP');
  await expect(panel(page).getByRole('heading').first()).toHaveText('<S>TIP');
  await expect(page.locator('s')).toHaveCount(0);
  await panelButton(page, 'Edit members').click();
  await expect(count(page)).toHaveText('Nodes: 29');
  await clickPoint(page, [100, 0, 10]);
  await panelButton(page, 'Use the selection').click();
  await expect(treeItem(page, '<S>TIP')).toHaveText('<S>TIP30');

  await panel(page).getByLabel('Group name').fill('wall');
  await panelButton(page, 'Rename').click();
  await expect(panel(page).getByRole('alert')).toContainText('is taken');
  await panel(page).getByLabel('Group name').fill(MARKUP);
  await panelButton(page, 'Rename').click();
  await expect(panel(page).getByRole('definition').last()).toHaveText(MARKUP);
  await expect(page.getByRole('log')).toContainText(MARKUP);
  await expect(page.locator('img[src^=x]')).toHaveCount(0);

  await panelButton(page, 'Remove group').click();
  await expect(treeItem(page, 'Node groups')).toHaveText('Node groups1');
  await page.getByRole('banner').getByRole('button', { name: /^Undo/ }).click();
  await expect(treeItem(page, 'Node groups')).toHaveText('Node groups2');
});

test('hides, isolates and clips, and picks what that uncovers', async ({ page }) => {
  await viewButton(page, 'Pick elements').click();
  await clickPoint(page, [103, 10, 10]);
  await viewButton(page, 'Hide').click();
  await expectFacesDrawn(page, 312 - 1 + 5);
  await lookFrom(page, '+Z');
  await clickPoint(page, [103, 10, 5]);
  await viewButton(page, 'Isolate').click();
  await expectFacesDrawn(page, 6);
  await viewButton(page, 'Show all (179 hidden)').click();
  await expectFacesDrawn(page, 312);

  await lookFrom(page, 'oblique');
  await viewButton(page, 'Clipping plane').click();
  await expectFacesDrawn(page, 2 * (15 * 3 + 15 * 2 + 3 * 2));
  await page.getByRole('slider', { name: 'Position of the plane' }).fill('20');
  await expectFacesDrawn(page, 2 * (3 * 3 + 3 * 2 + 3 * 2));
  await viewButton(page, 'Whole part').click();
  await clickPoint(page, [20, 10, 3]);
  await expect(count(page)).toHaveText('Elements: 18');
});

test('measures by clicks in perspective, and by keys', async ({ page }) => {
  const values = page.getByRole('group', { name: 'Measure' }).getByRole('definition');
  await viewButton(page, 'Perspective').click();
  await viewButton(page, 'Measure').click();
  await clickPoint(page, [160, 0, 0]);
  await clickPoint(page, [200, 20, 10]);
  // 40, 20 and 10 span the square root of 2100.
  await expect(values).toHaveText(['160, 0, 0 mm', '200, 20, 10 mm', '45.8258 mm', '40, 20, 10 mm']);
  await page.getByLabel('Node ids').fill('2, 1, 3');
  await page.keyboard.press('Enter');
  await expect(values.last()).toHaveText('45°');

  await viewButton(page, 'Perspective').click();
  await page.getByRole('application').press('5');
  const [origin, above] = [await pixelOf(page, [0, 0, 0]), await pixelOf(page, [0, 0, 10])];
  expect(Math.hypot(above.x - origin.x, above.y - origin.y)).toBeLessThan(1e-3);
  const width = (await pixelOf(page, [200, 0, 0])).x - origin.x;
  await page.keyboard.press('+');
  expect((await pixelOf(page, [200, 0, 0])).x - (await pixelOf(page, [0, 0, 0])).x).toBeCloseTo(
    1.25 * width,
    2,
  );
});

test('colours by quality, and leads to the worst element', async ({ page }) => {
  await selectNode(page, 'Quality');
  await choose(page, 'Quality measure', 'Aspect ratio');
  // Every element is 20/3 by 20/3 by 5.
  expect(await legendRange(page, /Aspect ratio/)).toEqual({ min: 1.333, max: 1.333 });
  const before = await paintedShares(page);
  await panelButton(page, /^Element \d/)
    .first()
    .click();
  await expect.poll(async () => (await paintedShares(page)).model).toBeGreaterThan(1.5 * before.model);
  await panelButton(page, /^< 1.5/).click();
  await expect(count(page)).toHaveText('Elements: 180');
});
