// From a UNV mesh to a probed deflection, in each language.
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { finishConversion } from '../../core/project/import-mesh.ts';
import { Reporter } from '../../core/support/reporter.ts';
import RUN from '../../renderer/run/messages.ts';
import { addSupport, addTotalLoad } from './steps/conditions.ts';
import { beginImport, finishImport } from './steps/import.ts';
import { assignFromLibrary, openLibrary } from './steps/materials.ts';
import { ENGLISH, JAPANESE, probe, showQuantity } from './steps/results.ts';
import { expect, runStatus, selectNode, test, toolbarButton } from './workbench.ts';

// By Euler and Bernoulli, for SS400. Shear adds 0.2 %, and a wall that stops the lateral strain takes about 1 %.
const [LENGTH, WIDTH, DEPTH, YOUNG, FORCE] = [200, 20, 10, 205_000, -100];
const DEFLECTION = (FORCE * LENGTH ** 3) / (3 * YOUNG * ((WIDTH * DEPTH ** 3) / 12));

const WORDS = {
  en: { results: ENGLISH, displacement: 'Displacement', file: 'beam.unv', folder: 'beam' },
  ja: { results: JAPANESE, displacement: '変位', file: '梁.unv', folder: '片持ち 梁' },
};

/** `look` is called at each stage. */
async function bendCantilever(page: Page, scratch: string, language: 'en' | 'ja', look = async () => {}) {
  const words = WORDS[language];
  const file = join(scratch, words.file);
  const mesh = {
    ...boxMesh(342, [LENGTH, WIDTH, DEPTH], [16, 2, 2]),
    nodeGroups: new Map(),
    surfaceGroups: new Map(),
  };
  finishConversion({ mesh }, file, {}, new Reporter());

  const dialog = await beginImport(page, file);
  await expect(dialog).toContainText(String(LENGTH));
  await look();
  await finishImport(page, { folder: join(scratch, words.folder) });
  await look();
  await assignFromLibrary(page, 'SS400', { language });
  await look();
  await addSupport(page, { side: '-X', point: [0, 7, 4] });
  await look();
  await addTotalLoad(page, { side: '+X', point: [LENGTH, 7, 4] }, 'Z', FORCE);
  await look();
  await toolbarButton(page, RUN[language].start).click();
  await expect(runStatus(page)).toHaveText(RUN[language].states.done);
  await showQuantity(page, words.displacement, 'Z', words.results);
  await look();
  const deflection = await probe(page, [LENGTH, WIDTH / 2, DEPTH / 2], words.results);
  await look();
  expect(Math.abs(deflection / DEFLECTION - 1)).toBeLessThan(0.02);
}

/** Names, units, paths and file names, which read the same in any language. */
const NEUTRAL =
  /Kumiki|FrontISTR|fistr1|ton_mm_s|\b(tet10|mm|ton|MPa|MiB|GFlop|Ctrl|Shift|Enter|Esc|Alt)\b|\S*[/\\.]\w\S*/g;

/** The component kit gives its close button and its spinner these accessible names in every language. */
const KIT_ICONS = '.n-base-close, .n-base-loading';

/** What is shown or read aloud, and has a word in Latin lower case. */
async function untranslatedText(page: Page) {
  const texts = await page.evaluate(
    (kitIcons) => [
      ...document.body.innerText.split('\n'),
      ...[...document.querySelectorAll(`:not(${kitIcons})`)].flatMap((element) =>
        ['aria-label', 'title', 'placeholder'].map((name) => element.getAttribute(name) ?? ''),
      ),
    ],
    KIT_ICONS,
  );
  return texts.filter((text) => /[a-z]{2}/.test(text.replace(NEUTRAL, '')));
}

test('a UNV cantilever is set up by picking, and bends as beam theory says', async ({ page, workbench }) => {
  await bendCantilever(page, workbench.scratch, 'en');
});

test.describe('in Japanese', () => {
  test.use({ locale: 'ja-JP' });

  test('the same journey shows no untranslated text', async ({ page, workbench }) => {
    const untranslated = new Set<string>();
    const look = async () => (await untranslatedText(page)).forEach((text) => untranslated.add(text));
    await bendCantilever(page, workbench.scratch, 'ja', look);
    for (const node of [
      RUN.ja.title,
      '解析の種類',
      '境界条件',
      '結合',
      'ステップ',
      'ステップ 1',
      'ソルバー',
      '出力',
    ]) {
      await selectNode(page, node);
      await expect(page.getByRole('complementary').getByRole('heading').first()).toHaveText(node);
      await look();
    }
    expect([...untranslated]).toEqual([]);

    // The library lists names in Latin letters, so only its prose is looked at.
    const library = await openLibrary(page, 'ja');
    await library.getByText('SS400', { exact: true }).first().click();
    await expect(library).toContainText('強さは JIS G 3101 の最小値です');
    await expect(library).not.toContainText(/[a-z]{2} [a-z]{2}/);
  });
});
