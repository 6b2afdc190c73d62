// Pictures of every panel, to be looked at, and the one that the README shows.
import { join } from 'node:path';
import { beginImport } from '../e2e/steps/import.ts';
import { openLibrary } from '../e2e/steps/materials.ts';
import { ENGLISH, JAPANESE, lookFrom } from '../e2e/steps/picking.ts';
import { expect, runStatus, test, toolbarButton } from '../e2e/workbench.ts';

const ROOT = join(import.meta.dirname, '../..');
const WORDS = {
  en: { run: 'Run', finished: 'Finished', export: 'Export', open: 'Open folder', view: ENGLISH },
  ja: { run: '実行', finished: '完了', export: 'エクスポート', open: 'フォルダーを開く', view: JAPANESE },
};

test('a tour of the panels', async ({ page }, { project }) => {
  const words = WORDS[project.name.slice(0, 2)];
  let count = 0;
  const picture = async (name: string) => {
    await page.waitForTimeout(400);
    const file = `${String(++count).padStart(2, '0')}-${name.replace(/\W+/g, '-')}.png`;
    await page.screenshot({ path: join(ROOT, 'test-results/screenshots', project.name, file) });
  };

  const example = page.getByRole('button', { name: /hole|穴|孔/ });
  await expect(example).toBeVisible();
  await picture('start');
  await example.click();
  await expect(page.getByRole('tree')).toBeVisible();
  await toolbarButton(page, words.run).click();
  await expect(runStatus(page)).toHaveText(words.finished);
  await expect(page.getByRole('figure').first()).toBeVisible();
  await lookFrom(page, '+Z', words.view);
  await picture('solved');
  if (project.name === 'en-light')
    await page.screenshot({
      path: join(ROOT, 'docs/images/workbench.png'),
      style: '.path { visibility: hidden }',
    });

  const tree = page.getByRole('tree');
  await tree.press('Home');
  const kinds = new Set<string>();
  for (let before = ''; ; await tree.press('ArrowDown')) {
    const id = await tree.getAttribute('aria-activedescendant');
    if (id === before) break;
    before = id;
    const key = decodeURIComponent(id).replace('tree-', '');
    const kind = key.replace(/^(mesh\/\w+)\/.*/, '$1/group');
    if (!kinds.has(kind)) await picture(key);
    kinds.add(kind);
    if ((await page.locator(`[id="${id}"]`).getAttribute('aria-expanded')) === 'false')
      await tree.press('ArrowRight');
  }

  const tabs = await page.getByRole('tab').all();
  for (const [index, tab] of tabs.entries()) {
    await tab.click();
    await picture(`tab-${index}`);
  }
});

test('a tour of the dialogs', async ({ page }, { project }) => {
  const language = project.name.slice(0, 2);
  const words = WORDS[language];
  const pictureAndClose = async (name: string) => {
    await page.waitForTimeout(1500);
    await page.screenshot({
      path: join(ROOT, 'test-results/screenshots', project.name, `dialog-${name}.png`),
    });
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
  };
  await page.getByRole('button', { name: /hole|孔/ }).click();
  await toolbarButton(page, words.run).click();
  await expect(runStatus(page)).toHaveText(words.finished);

  await toolbarButton(page, words.export).click();
  await pictureAndClose('export');
  await toolbarButton(page, words.open).click();
  await pictureAndClose('folder');
  await (await openLibrary(page, language)).getByText('SS400', { exact: true }).click();
  await pictureAndClose('library');
  await page.keyboard.press('F1');
  await pictureAndClose('keys');
  await beginImport(page, join(ROOT, 'resources/examples/cantilever/model.msh'));
  await pictureAndClose('import');
});
