import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { createWorkFolder } from '../../core/project/create-work-folder.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { assembly, block, withGroups } from '../helpers/assemblies.ts';
import { condition, hold, push, STEEL, steelModel } from '../helpers/static-model.ts';
import { addCondition, addPressure, addSupport, addTotalLoad, setValue } from './steps/conditions.ts';
import {
  choose,
  expect,
  legendRange,
  openFolder,
  runStatus,
  selectNode,
  test,
  toolbarButton,
} from './workbench.ts';

const ROLLERS = [hold('X0', 1), hold('Y0', 2), hold('Z0', 3)];

async function openModel(page: Page, scratch: string, mesh, conditions = []) {
  const folder = join(scratch, 'model');
  const content = { mesh, model: steelModel(conditions), project: { unitSystem: 'ton_mm_s' } };
  createWorkFolder(folder, content, new Reporter());
  await openFolder(page, folder);
  return () => readFileSync(join(folder, 'model.cnt'), 'utf8');
}

/** Runs, and expects the far end of a bar of length 100 to move as under this uniform stress. */
async function expectStretch(page: Page, stress: number) {
  await toolbarButton(page, 'Run').click();
  await expect(runStatus(page)).toHaveText('Finished');
  await choose(page, 'Field', 'Displacement');
  await choose(page, 'Component', 'X');
  const extreme = async () => (await legendRange(page, /Displacement.*X/))[stress > 0 ? 'max' : 'min'];
  await expect.poll(async () => ((await extreme()) * STEEL.youngsModulus) / (100 * stress)).toBeCloseTo(1, 3);
}

/** The share of the view in the colour of the selected condition. */
async function emphasisedShare(page: Page) {
  const picture = await page.getByRole('region', { name: '3D view' }).locator('canvas').screenshot();
  return page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    const isMagenta = (k: number) => data[k] > data[k + 1] + 90 && data[k + 2] > data[k + 1] + 90;
    return data.filter((_, k) => k % 4 === 0 && isMagenta(k)).length / (data.length / 4);
  }, picture.toString('base64'));
}

test('the checklist leads to supports, and a total load gives its stress', async ({ page, workbench }) => {
  const control = await openModel(page, workbench.scratch, boxMesh(342, [100, 20, 10], [5, 2, 2]));
  await addTotalLoad(page, 'X1', 'X', '2 kN');
  await expect.poll(() => emphasisedShare(page)).toBeGreaterThan(2e-4);
  await toolbarButton(page, 'Run').click();
  const checklist = page.getByRole('region', { name: 'Checklist' });
  await expect(checklist).toContainText('A run cannot start');
  await expect(runStatus(page)).toHaveText('');
  await expect.poll(() => emphasisedShare(page)).toBe(0);
  await checklist.getByRole('button', { name: 'Open its form' }).first().click();
  await expect(page.getByRole('complementary')).toContainText('Add a support');
  for (const axis of ['X', 'Y', 'Z'] as const) await addSupport(page, `${axis}0`, axis);
  await selectNode(page, 'Concentrated load');
  await expectStretch(page, 10);
  expect(control()).toMatch(/!CLOAD, GRPID=1\n( \d+, 1, [\d.]+\n){16}/);

  await selectNode(page, 'Concentrated load');
  await setValue(page, 'Force', '3 mm');
  await expect(page.getByRole('textbox', { name: 'Force' })).toHaveAttribute('aria-invalid', 'true');
  await setValue(page, 'Force', -4000);
  await expectStretch(page, -20);

  await selectNode(page, 'Concentrated load');
  await page.getByRole('button', { name: 'Remove', exact: true }).click();
  await addPressure(page, 'X1', -5);
  await expectStretch(page, 5);
  expect(control()).not.toContain('CLOAD');
});

test('temperatures, steps, solver and output reach the deck', async ({ page, workbench }) => {
  const conditions = [...ROLLERS, { ...condition('pressure', 'X1', { value: 7 }, 'S'), groupId: 2 }];
  const control = await openModel(
    page,
    workbench.scratch,
    boxMesh(361, [100, 20, 10], [4, 1, 1]),
    conditions,
  );
  await selectNode(page, 'Analysis');
  await setValue(page, 'Reference temperature', 20);
  await page.getByRole('button', { name: 'Add an initial temperature' }).click();
  await expect(page.getByRole('textbox', { name: 'Initial temperature' })).toHaveValue('20');
  await addCondition(page, 'Temperature', { target: 'ALL', values: { Temperature: 70 } });
  await selectNode(page, 'Steps');
  await selectNode(page, 'Step 1');
  const pressure = page.getByRole('checkbox', { name: 'Pressure: X1' });
  await pressure.click();
  await expect(pressure).not.toBeChecked();
  await selectNode(page, 'Solver');
  await choose(page, 'Preconditioner', 'Diagonal scaling');
  await setValue(page, 'Residual to reach', 1e-10);
  await selectNode(page, 'Output');
  await page.getByRole('checkbox', { name: 'Element stress' }).click();
  await expect(page.getByRole('checkbox', { name: 'Element stress' })).toBeChecked();
  await expectStretch(page, STEEL.youngsModulus * STEEL.expansion * 50);
  for (const line of [/PRECOND=3/, /1\.0e-10/, /ESTRESS, ON/]) expect(control()).toMatch(line);
});

test('ten thousand rows are one item, in which one can be found and changed', async ({ page, workbench }) => {
  const mesh = boxMesh(361, [100, 20, 10], [100, 10, 9]);
  const rows = [...mesh.nodeIds.subarray(0, 10_000)].map((id) => push(String(id), 3, 1));
  const control = await openModel(page, workbench.scratch, mesh, [hold('X0', 1, 3), ...rows]);
  await selectNode(page, 'Conditions');
  await expect(page.getByRole('navigation').getByText('Concentrated load')).toHaveCount(1);
  await selectNode(page, '10,000 rows');
  await page.getByLabel('Find by id').fill('7777');
  await page.getByRole('button', { name: '7777: Z' }).click();
  await setValue(page, 'Force', 25);
  await expect(page.getByRole('button', { name: '7777: Z, 25.00' })).toBeVisible();
  await page.keyboard.press('Control+s');
  await expect.poll(control).toContain(' 7776, 3, 1.0\n 7777, 3, 25.0\n');
  await page.getByRole('button', { name: 'Remove all 10,000 rows' }).click();
  await expect(page.getByRole('navigation').getByText('Concentrated load')).toHaveCount(0);
});

test('touching parts are found and tied, and carry a uniform stress', async ({ page, workbench }) => {
  const parts = assembly(
    block(361, [0, 0, 0], [50, 20, 10], [3, 3, 2]),
    block(361, [50, 0, 0], [50, 20, 10], [2, 2, 1]),
  );
  const mesh = withGroups(parts, {
    X0: (x) => x === 0,
    X1: (x) => x === 100,
    Y0: (_, y) => y === 0,
    Z0: (_, __, z) => z === 0,
  });
  await openModel(page, workbench.scratch, mesh, [
    ...ROLLERS,
    condition('pressure', 'X1', { value: -10 }, 'S'),
  ]);
  await selectNode(page, 'Ties');
  await page.getByRole('button', { name: 'Find touching parts' }).click();
  await expect(page.getByRole('complementary')).toContainText(/Area\s*200\.0 mm/);
  await page.getByRole('button', { name: 'Tie all' }).click();
  await expectStretch(page, 10);

  await selectNode(page, 'Tie 1');
  await page.getByRole('button', { name: 'Remove', exact: true }).click();
  await choose(page, 'First surface', 'TIE1_A');
  await choose(page, 'Second surface', 'X1');
  await page.getByRole('button', { name: 'Tie these groups' }).click();
  await expect(page.getByRole('complementary')).toContainText('do not lie against each other');
  await choose(page, 'Second surface', 'TIE1_B');
  await page.getByRole('button', { name: 'Tie these groups' }).click();
  await selectNode(page, 'Tie 1');
  await selectNode(page, 'Conditions');
  await selectNode(page, 'Pressure');
  await setValue(page, 'Pressure', 30);
  await expectStretch(page, -30);
});
