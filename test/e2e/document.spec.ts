import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { cantilever, writeDeck } from '../../scripts/lib/example-decks.js';
import { answer, enter, field, save, selectMaterial, unsavedMark } from './steps/document.ts';
import { expect, openFolder, test, toolbarButton } from './workbench.ts';

const MODULUS = "Young's modulus";

async function openCantilever(page: Page, scratch: string) {
  const folder = join(scratch, 'beam');
  writeDeck(folder, cantilever([4, 1, 1]));
  await openFolder(page, folder);
  await selectMaterial(page, 'STEEL');
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  const replace = (name: string, old: string | RegExp, text: string) =>
    writeFileSync(join(folder, name), read(name).replace(old, text));
  return { folder, read, replace };
}

test('the text view and the forms follow each other, and share their undo', async ({ page, workbench }) => {
  const { read, replace } = await openCantilever(page, workbench.scratch);
  await page.getByRole('tab', { name: 'Control file' }).click();
  const text = field(page, 'model.cnt');
  await text.getByText('!BOUNDARY').click();
  await page.keyboard.press('Home');
  await page.keyboard.insertText('!MATERIAL, NAME=STEEL\n!ELASTIC\n 70000, 0.33\n');
  await expect(field(page, MODULUS)).toHaveValue('70000');
  await enter(page, MODULUS, '72000');
  await expect(text).toContainText('72000');
  await page.keyboard.press('Control+z');
  await expect(text).toContainText('70000');
  await text.press('Control+z');
  await expect(field(page, MODULUS)).toHaveValue('210000');
  await expect(unsavedMark(page)).toBeHidden();
  await text.press('Control+y');
  await expect(field(page, MODULUS)).toHaveValue('70000');
  await text.press('Control+s');
  await expect.poll(() => read('model.cnt')).toContain('!ELASTIC\n 70000, 0.33\n!BOUNDARY');

  replace('model.cnt', '!DLOAD', '!DLAOD');
  const line = read('model.cnt').split('\n').indexOf('!DLAOD') + 1;
  await page
    .getByRole('log')
    .getByRole('link', { name: `model.cnt:${line}:` })
    .click();
  await expect(page.locator('.cm-activeLine')).toHaveText('!DLAOD');
  await expect(page.locator('.cm-lintRange-error')).toHaveText('!DLAOD');
});

test('a change outside is read, or asked about where work is unsaved', async ({ page, workbench }) => {
  const { read, replace } = await openCantilever(page, workbench.scratch);
  const setOutside = (modulus: number) => replace('model.msh', /(?<=SUBITEM=2\n)[^,]+/, ` ${modulus}`);
  setOutside(1000);
  await expect(field(page, MODULUS)).toHaveValue('1000');

  await enter(page, MODULUS, '2000');
  await expect(unsavedMark(page)).toBeVisible();
  setOutside(3000);
  await expect(page.getByRole('dialog')).toContainText('model.msh');
  await answer(page, 'Take theirs');
  await expect(field(page, MODULUS)).toHaveValue('3000');

  await enter(page, MODULUS, '4000');
  await expect(unsavedMark(page)).toBeVisible();
  setOutside(5000);
  await answer(page, 'Keep mine');
  expect(read('model.msh')).toContain(' 5000,');
  await save(page);
  expect(read('model.msh')).toMatch(/ 4000(\.0)?,/);

  await enter(page, MODULUS, '6000');
  await toolbarButton(page, 'Read the files again').click();
  await answer(page, 'Cancel');
  await expect(field(page, MODULUS)).toHaveValue('6000');
  await toolbarButton(page, 'Read the files again').click();
  await answer(page, 'Discard');
  await expect(field(page, MODULUS)).toHaveValue('4000');
});

test('unsaved work outlives a page reload and a killed host', async ({ page, workbench }) => {
  const { folder, read } = await openCantilever(page, workbench.scratch);
  const before = read('model.msh');
  await enter(page, MODULUS, '123456');
  await expect(unsavedMark(page)).toBeVisible();
  await page.reload();
  await selectMaterial(page, 'STEEL');
  await expect(field(page, MODULUS)).toHaveValue('123456');

  await workbench.crashAndRelaunch();
  await toolbarButton(page, 'Open folder').click();
  await page.getByLabel('Path').fill(folder);
  await page.getByRole('button', { name: 'Open this folder' }).click();
  await answer(page, 'Restore');
  await selectMaterial(page, 'STEEL');
  await expect(field(page, MODULUS)).toHaveValue('123456');
  expect(read('model.msh')).toBe(before);
  await save(page);
  expect(read('model.msh')).toContain('123456');
});
