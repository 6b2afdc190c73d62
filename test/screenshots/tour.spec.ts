// Pictures of every panel, to be looked at, and the one that the README shows.
import { join } from 'node:path';
import { ENGLISH, JAPANESE, lookFrom } from '../e2e/steps/picking.ts';
import { expect, runStatus, test, toolbarButton } from '../e2e/workbench.ts';

const ROOT = join(import.meta.dirname, '../..');
const WORDS = {
  en: { run: 'Run', finished: 'Finished', view: ENGLISH },
  ja: { run: '実行', finished: '完了', view: JAPANESE },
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
