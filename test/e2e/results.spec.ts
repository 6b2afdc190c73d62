import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { projectFileText } from '../../core/project/project-file.ts';
import { cantilever, writeDeck } from '../../scripts/lib/example-decks.js';
import { changeUnits, selectMaterial } from './steps/document.ts';
import { fact, openView, probe, probeByClick, showQuantity, tableRow, typeInto } from './steps/results.ts';
import {
  choose,
  expect,
  legendRange,
  openFolder,
  paintedShares,
  runStatus,
  selectNode,
  test,
  toolbarButton,
} from './workbench.ts';

// A cantilever under a uniform load, by Euler and Bernoulli.
const [LENGTH, WIDTH, DEPTH, YOUNG, PRESSURE] = [200, 20, 10, 210_000, 0.1];
const [LOAD, INERTIA] = [PRESSURE * WIDTH, (WIDTH * DEPTH ** 3) / 12];
const deflection = (x: number) =>
  (-LOAD * x ** 2 * (6 * LENGTH ** 2 - 4 * LENGTH * x + x ** 2)) / (24 * YOUNG * INERTIA);
const bendingStress = (x: number, z: number) => (LOAD * (LENGTH - x) ** 2 * (z - DEPTH / 2)) / (2 * INERTIA);

function expectNear(value: number, expected: number, share = 0.02) {
  expect(Math.abs(value / expected - 1), `${value} against ${expected}`).toBeLessThan(share);
}

async function solveBeam(page: Page, scratch: string, { cells = [30, 3, 2], refine = 0, cards = '' } = {}) {
  const folder = join(scratch, 'beam');
  writeDeck(folder, cantilever(cells));
  writeFileSync(join(folder, 'kumiki.json'), projectFileText({ unitSystem: 'ton_mm_s', refine }));
  const control = join(folder, 'model.cnt');
  writeFileSync(control, readFileSync(control, 'utf8').replace('!SOLVER', `${cards}!SOLVER`));
  await openFolder(page, folder);
  await toolbarButton(page, 'Run').click();
  await expect(runStatus(page)).toHaveText('Finished');
  await expect(page.getByRole('figure', { name: 'Legend' })).toContainText('[MPa]');
  return folder;
}

test('the probe reads beam theory at a point, a node and a click', async ({ page, workbench }) => {
  await solveBeam(page, workbench.scratch);
  await showQuantity(page, 'Stress at nodes', 'XX');
  expectNear(await probe(page, [83, 7, 8.7]), bendingStress(83, 8.7));
  await showQuantity(page, 'Displacement', 'Z');
  expectNear(await probe(page, [151, 7, 3]), deflection(151));
  expectNear(await probeByClick(page, '+Z', [199.5, 10, 10]), deflection(LENGTH));
  expect(await probe(page, 1)).toBe(0);
  expect(await probe(page, [100, 10, 11])).toBeNaN();
  await expect(page.getByRole('table', { name: 'Probed points' })).toContainText('outside the model');
});

test('contours, cuts, iso-surfaces, vectors and paths show the bending', async ({ page, workbench }) => {
  await solveBeam(page, workbench.scratch);
  await showQuantity(page, 'Displacement', 'Magnitude');
  await expect(page.locator('.marker').last()).toHaveText(/^Max 1\.1/);
  await choose(page, 'Bands', '6');
  await page.getByRole('checkbox', { name: 'Fixed range' }).click();
  await typeInto(page, 'Upper end', '0.012 m');
  await expect.poll(() => legendRange(page, /Displacement/)).toEqual({ min: 0, max: 12 });
  await expect.poll(async () => (await paintedShares(page)).yellow).toBe(0);
  await typeInto(page, 'Upper end', 0.9);
  await expect.poll(async () => (await paintedShares(page)).yellow).toBeGreaterThan(0.003);
  await choose(page, 'Deformation', 'True scale');
  await expect(page.getByRole('figure', { name: 'Legend' })).toContainText(/Deformation × 1\s*$/);

  await openView(page, 'Cut');
  await showQuantity(page, 'Stress at nodes', 'XX');
  await typeInto(page, 'Position of the plane', 63);
  await expect.poll(() => fact(page, 'Maximum on the cut')).toBeGreaterThan(1.1 * bendingStress(100, DEPTH));
  expectNear(await fact(page, 'Maximum on the cut'), bendingStress(63, DEPTH));
  expectNear(await fact(page, 'Minimum on the cut'), bendingStress(63, 0));
  await choose(page, 'Normal', 'Y');

  await openView(page, 'Along a path');
  await typeInto(page, 'Start', [100, 10, 0]);
  await typeInto(page, 'End', [100, 10, DEPTH]);
  expectNear(await fact(page, 'Maximum'), bendingStress(100, DEPTH));
  await expect(page.getByRole('img', { name: 'Stress at nodes XX [MPa]' })).toBeVisible();

  await openView(page, 'Vectors');
  expect(await fact(page, 'Arrows drawn')).toBeGreaterThan(400);
  await openView(page, 'Iso-surfaces');
  await expect.poll(async () => (await paintedShares(page)).purple).toBeGreaterThan(0.0005);
});

test('reactions balance the pressure and the weight, at each step of a refined run', async ({
  page,
  workbench,
}) => {
  const cards = '!DLOAD\n PART, GRAV, 9810, 0, 0, -1\n!STEP, SUBSTEPS=2\n BOUNDARY, 1\n LOAD, 1\n';
  await solveBeam(page, workbench.scratch, { cells: [8, 1, 1], refine: 2, cards });
  const total = (LOAD + 7.85e-9 * 9810 * WIDTH * DEPTH) * LENGTH;
  await openView(page, 'Reactions');
  expectNear((await tableRow(page, 'Force', 'WALL'))[2], total, 2e-4);
  expectNear((await tableRow(page, 'Moment', 'WALL'))[1], (-total * LENGTH) / 2, 2e-4);
  for (const rest of await tableRow(page, 'Force', 'Balance'))
    expect(Math.abs(rest)).toBeLessThan(1e-6 * total);

  await openView(page, 'Over time');
  await showQuantity(page, 'Displacement', 'Z');
  await typeInto(page, 'Point', [LENGTH, 10, 5]);
  expectNear(
    (await tableRow(page, 'Over time', '0.5000'))[0],
    (deflection(LENGTH) * total) / (2 * LOAD * LENGTH),
  );

  await openView(page, 'Convergence');
  const verdict = await page.getByText(/^The peak converges/).textContent();
  const atWall = (bendingStress(0, DEPTH) * total) / (LOAD * LENGTH);
  expectNear(Number(/it is ([\d.]+) MPa/.exec(String(verdict))?.[1]), atWall, 0.05);
  await expect(page.getByRole('img', { name: /Peak von Mises stress/ })).toBeVisible();

  await selectNode(page, 'Results');
  await page.getByRole('button', { name: 'Play the steps' }).click();
  for (const step of ['1 (time', '2 (time'])
    await expect(page.getByRole('group', { name: 'Increment' })).toContainText(step);
});

test('an edit marks the results until it is undone, and a conversion of units hides them', async ({
  page,
  workbench,
}) => {
  await solveBeam(page, workbench.scratch, { cells: [8, 1, 1] });
  const [tree, view] = [page.getByRole('navigation'), page.getByRole('region', { name: '3D view' })];
  const legend = page.getByRole('figure', { name: 'Legend' });
  await selectMaterial(page, 'STEEL');
  await page.getByRole('textbox', { name: /^Young/ }).fill('70 GPa');
  await page.keyboard.press('Enter');
  await expect(tree).toContainText('out of date');
  await selectNode(page, 'Results');
  await expect(page.getByRole('complementary')).toContainText('The model has changed');
  await expect(view).toContainText('Results of an earlier model');
  await toolbarButton(page, 'Undo').click();
  await expect(tree).not.toContainText('out of date');

  await changeUnits(page, 'Convert the numbers', 'kg_m_s');
  await selectNode(page, 'Results');
  await expect(page.getByRole('complementary')).toContainText('no results yet');
  await expect(legend).toBeHidden();
  await toolbarButton(page, 'Undo').click();
  await expect(legend).toContainText('[MPa]');
  await expect(tree).not.toContainText('out of date');
});
