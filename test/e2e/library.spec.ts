import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cantilever, writeDeck } from '../../scripts/lib/example-decks.js';
import { enter, field, save, selectMaterial } from './steps/document.ts';
import { assignFromLibrary, openLibrary } from './steps/materials.ts';
import { choose, expect, openFolder, selectNode, test } from './workbench.ts';

test('the library is searched, plotted, edited, exchanged and assigned', async ({ page, workbench }) => {
  const folder = join(workbench.scratch, 'beam');
  writeDeck(folder, cantilever([4, 1, 1]));
  await openFolder(page, folder);
  const dialog = await openLibrary(page);
  const button = (name: string) => dialog.getByRole('button', { name, exact: true });

  await field(page, 'Search').fill('s355 fire');
  await expect(dialog.getByRole('option')).toHaveCount(1);
  await dialog.getByRole('option').click();
  await expect(dialog.getByRole('figure', { name: "Young's modulus [Pa]" }).locator('canvas')).toBeVisible();
  await expect(dialog).toContainText('EN 1993-1-2');
  // The folder names no unit system, and none is guessed.
  await expect(button('Assign')).toBeDisabled();

  await button('Copy and edit…').click();
  await dialog.getByRole('textbox', { name: 'Name', exact: true }).fill('OURS');
  await dialog.getByRole('textbox', { name: "Young's modulus" }).fill('0: 200 GPa\n100: 190 GPa');
  await dialog.getByRole('textbox', { name: 'Poisson ratio' }).fill('0.29');
  await button('Store in the library').click();
  await expect(dialog.getByRole('article', { name: 'OURS' })).toContainText('2e11 Pa (0 °C)');

  const choosing = page.waitForEvent('filechooser');
  await button('Import CSV…').click();
  const buffer = Buffer.from('ton_mm_s,youngs,poisson\n<b>soft</b>,5000,0.4\n');
  await (await choosing).setFiles({ name: 'mat.ton_mm_s.csv', mimeType: 'text/csv', buffer });
  await field(page, 'Search').fill('<b>');
  await expect(dialog.getByRole('option')).toHaveText([/^<b>soft<\/b>/]);
  const downloading = page.waitForEvent('download');
  await button('Export CSV').click();
  const row =
    readFileSync(await (await downloading).path(), 'utf8')
      .trim()
      .split('\n')
      .at(-1)
      ?.split(',') ?? [];
  expect([row[0], Number(row[1]), Number(row[2])]).toEqual(['<b>soft</b>', 5e9, 0.4]);
  await button('Close').click();
  await expect(dialog).toBeHidden();

  await assignFromLibrary(page, 'OURS', { group: 'PART', system: 'ton_mm_s' });
  await selectMaterial(page, 'OURS');
  // A fifth of the way from 0 °C to 100 °C.
  await expect(field(page, "Young's modulus")).toHaveValue('198000');
  await selectNode(page, 'Sections');
  await selectNode(page, 'PART: OURS');
  await choose(page, 'Linear hexahedra (FORM361)', 'FI: full integration');
  await save(page);
  expect(readFileSync(join(folder, 'model.msh'), 'utf8')).toContain('EGRP=PART, MATERIAL=OURS');
  expect(readFileSync(join(folder, 'model.cnt'), 'utf8')).toContain('!SECTION, SECNUM=1, FORM361=FI');
});

test("a material is added in the user's own units, renamed, assigned, and replaces another", async ({
  page,
  workbench,
}) => {
  const folder = join(workbench.scratch, 'beam');
  writeDeck(folder, cantilever([4, 1, 1]));
  await openFolder(page, folder);
  const panel = page.getByRole('complementary');
  const press = (name: string) => panel.getByRole('button', { name, exact: true }).click();

  await selectNode(page, 'Units');
  await press('New system…');
  for (const [name, text] of Object.entries({ Name: 'kgf-mm', Mass: 'kgf s2/mm', Length: 'mm', Time: 's' }))
    await field(page, name).fill(text);
  await press('Define');
  await choose(page, 'Unit system of this folder', 'kgf-mm (mm, kgf, kgf/mm²)');
  await press('Relabel only');
  await expect(page.getByRole('navigation')).toContainText('kgf-mm');

  await selectNode(page, 'Materials');
  await enter(page, 'Name', 'BRASS');
  await enter(page, "Young's modulus", '98.0665 GPa');
  await enter(page, 'Poisson ratio', '0.35');
  await press('Add material');
  await expect(panel.getByRole('heading', { name: 'BRASS' })).toBeVisible();
  await expect(field(page, "Young's modulus")).toHaveValue('10000');
  await enter(page, 'Expansion coefficient', '0.00002');
  await enter(page, 'Name', 'C2801');
  await expect(panel.getByRole('heading', { name: 'C2801' })).toBeVisible();
  await press('Assign');
  await selectNode(page, 'STEEL');
  await press('Remove material');
  await expect(page.getByRole('navigation')).not.toContainText('STEEL');
  await save(page);
  const written = ['model.msh', 'model.cnt'].map((name) => readFileSync(join(folder, name), 'utf8')).join('');
  expect(written).toContain('EGRP=PART, MATERIAL=C2801');
  expect(written).toMatch(/EXPANSION_COEFF.*\n\s*(2(\.0)?e-5|0\.00002)/i);
  expect(written).not.toMatch(/STEEL|BRASS/);
});
