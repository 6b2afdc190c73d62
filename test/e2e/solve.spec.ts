import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { projectFileText } from '../../core/project/project-file.ts';
import { cantilever, writeDeck } from '../../scripts/lib/example-decks.js';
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

// The cantilever by Euler and Bernoulli. Shear adds 0.3 %, and a wall that stops the lateral strain takes about 1 %.
const [LENGTH, WIDTH, DEPTH, YOUNG, PRESSURE] = [200, 20, 10, 210_000, 0.1];
const TIP_DEFLECTION = (PRESSURE * WIDTH * LENGTH ** 4) / (8 * YOUNG * ((WIDTH * DEPTH ** 3) / 12));

/** Takes many seconds, so that there is time to stop it. */
const SLOW_CELLS = [60, 12, 12];

async function expectBeamTheory(page: Page) {
  await choose(page, 'Field', 'Displacement');
  const { max, min } = await legendRange(page, /Displacement\s*Magnitude/);
  expect(Math.abs(max / TIP_DEFLECTION - 1)).toBeLessThan(0.02);
  expect(min).toBe(0);
}

async function startSlowRun(page: Page, folder: string) {
  writeDeck(folder, cantilever(SLOW_CELLS));
  await openFolder(page, folder);
  await toolbarButton(page, 'Run').click();
  await expect(runStatus(page)).toHaveText(/Assembling|Ordering|Factorising|Preconditioning|Solving/);
}

async function expectStillUsable(page: Page, folder: string) {
  await selectNode(page, 'Results');
  await expect(page.getByRole('complementary')).toContainText('no results yet');
  writeDeck(folder, cantilever());
  await toolbarButton(page, 'Run').click();
  await expect(runStatus(page)).toHaveText('Finished');
  await expectBeamTheory(page);
}

test('a refined run is drawn on its fine mesh', async ({ page, workbench }) => {
  const folder = join(workbench.scratch, 'refined');
  writeDeck(folder, cantilever([8, 1, 1]));
  writeFileSync(join(folder, 'kumiki.json'), projectFileText({ refine: 1 }));
  await openFolder(page, folder);
  await toolbarButton(page, 'Run').click();
  await expect(runStatus(page)).toHaveText('Finished');
  await expect(page.getByRole('log')).toContainText('level 1');
  await expectBeamTheory(page);
  await expect.poll(async () => (await paintedShares(page)).yellow).toBeGreaterThan(0.003);
  expect((await paintedShares(page)).purple).toBeGreaterThan(0.003);
});

test('the example is drawn, solved, and bends as beam theory says', async ({ page }) => {
  await page.getByRole('button', { name: 'Cantilever under uniform pressure' }).click();
  await expect(page.getByRole('complementary')).toContainText('362 (hex20)');
  await expect.poll(async () => (await paintedShares(page)).model).toBeGreaterThan(0.03);
  expect(await paintedShares(page)).toMatchObject({ purple: 0, yellow: 0 });

  await toolbarButton(page, 'Run').click();
  await expect(runStatus(page)).toHaveText('Finished');
  await expectBeamTheory(page);
  await expect.poll(async () => (await paintedShares(page)).yellow).toBeGreaterThan(0.003);
  const { model, purple } = await paintedShares(page);
  expect(purple).toBeGreaterThan(0.003);
  expect(model).toBeLessThan(0.5);

  await page.reload();
  await selectNode(page, 'Results');
  await expectBeamTheory(page);
});

test('the plate shows the stress concentration of a hole', async ({ page }) => {
  await page.getByRole('button', { name: 'Plate with a hole' }).click();
  await toolbarButton(page, 'Run').click();
  await choose(page, 'Component', 'XX');
  // Heywood's factor on the net section, for a hole a tenth as wide as the strip.
  const peak = (50 * (2 + 0.9 ** 3)) / 0.9;
  expect(Math.abs((await legendRange(page, /Stress at nodes\s*XX/)).max / peak - 1)).toBeLessThan(0.05);
});

test('a cancelled run leaves no result, and the window usable', async ({ page, workbench }) => {
  const folder = join(workbench.scratch, '片持ち 梁');
  await startSlowRun(page, folder);
  await toolbarButton(page, 'Cancel').click();
  await expect(runStatus(page)).toHaveText('Cancelled');
  await expectStillUsable(page, folder);
});

test('a killed solver is reported, and leaves the window usable', async ({ page, workbench }) => {
  const folder = join(workbench.scratch, 'slow');
  await startSlowRun(page, folder);
  const { host } = workbench.client;
  const latest = await host.runs.latest({ folder: (await host.folders.open({ path: folder })).id });
  expect(latest?.run.processId).toBeGreaterThan(0);
  process.kill(Number(latest?.run.processId), 'SIGKILL');
  await expect(runStatus(page)).toHaveText('Crashed');
  await expect(page.getByRole('log')).toContainText('the solver stopped unexpectedly');
  await expectStillUsable(page, folder);
});

test('a fault is shown with its file and line, and markup in it stays text', async ({ page, workbench }) => {
  const folder = join(workbench.scratch, 'faulty');
  writeDeck(folder, cantilever());
  await openFolder(page, folder);
  const control = join(folder, 'model.cnt');
  const lines = readFileSync(control, 'utf8').split('\n');
  const at = lines.indexOf(' TOP, S, 0.1');
  writeFileSync(control, lines.with(at, ' TOP, S, <b>1</b>').join('\n'));
  await toolbarButton(page, 'Run').click();
  const checklist = page.getByRole('region', { name: 'Checklist' });
  await expect(checklist).toContainText(new RegExp(`model\\.cnt:${at + 1}: .*<b>1</b>`, 'i'));
  await expect(page.locator('b')).toHaveCount(0);
  // The mesh is sound, so it is still shown.
  await selectNode(page, 'Mesh');
  await expect(page.getByRole('complementary')).toContainText('362 (hex20)');
});
