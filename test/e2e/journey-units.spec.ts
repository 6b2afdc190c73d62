import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { cantilever, writeDeck } from '../../scripts/lib/example-decks.js';
import { changeUnits, field, selectMaterial, unsavedMark } from './steps/document.ts';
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

/** q L⁴ / (8 E I), in millimetres. */
const TIP_DEFLECTION = (0.1 * 20 * 200 ** 4) / (8 * 210_000 * ((20 * 10 ** 3) / 12));
const MILLIMETRES_PER_INCH = 25.4;
const MEGAPASCALS_PER_PSI = 0.006894757293168;

async function runForDeflection(page: Page) {
  await toolbarButton(page, 'Run').click();
  await expect(unsavedMark(page)).toBeHidden();
  await choose(page, 'Field', 'Displacement');
  await expect(runStatus(page)).toHaveText('Finished');
  return (await legendRange(page, /Displacement/)).max;
}

async function expectNoResults(page: Page) {
  await selectNode(page, 'Results');
  await expect(page.getByRole('complementary')).toContainText('no results yet');
}

test('a converted model gives the same physical answer, and undo brings back every byte', async ({
  page,
  workbench,
}) => {
  const folder = join(workbench.scratch, 'beam');
  writeDeck(folder, cantilever());
  const contents = () =>
    ['model.msh', 'model.cnt', 'kumiki.json'].map((name) => readFileSync(join(folder, name), 'utf8'));
  await openFolder(page, folder);
  await changeUnits(page, 'Relabel only', 'ton_mm_s');
  const millimetres = await runForDeflection(page);
  expect(Math.abs(millimetres / TIP_DEFLECTION - 1)).toBeLessThan(0.02);
  const original = contents();

  await changeUnits(page, 'Convert the numbers', 'lbf_in_s');
  await selectMaterial(page, 'STEEL');
  const modulus = Number(await field(page, "Young's modulus").inputValue());
  expect(modulus * MEGAPASCALS_PER_PSI).toBeCloseTo(210_000, 4);
  await expectNoResults(page);
  const inches = await runForDeflection(page);
  // The legend has four digits.
  expect(Math.abs((inches * MILLIMETRES_PER_INCH) / millimetres - 1)).toBeLessThan(1e-3);
  expect(contents()[0]).not.toBe(original[0]);

  await toolbarButton(page, 'Undo').click();
  await expect(page.getByRole('navigation')).toContainText('ton_mm_s');
  await expectNoResults(page);
  expect(await runForDeflection(page)).toBe(millimetres);
  expect(contents()).toEqual(original);
});
