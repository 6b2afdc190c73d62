import { basename } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, toolbarButton } from '../workbench.ts';

const WORDS = {
  en: {
    import: 'Import',
    path: 'Path',
    choose: 'Choose this file',
    title: 'Import a mesh or CAD file',
    units: 'Unit system',
    scale: 'Scale factor for the coordinates',
    size: 'Element size',
    mesh: 'Mesh again',
    folder: 'New work folder',
    finish: 'Import and open',
  },
  ja: {
    import: 'インポート',
    path: 'パス',
    choose: 'このファイルを選択',
    title: 'メッシュ・CAD ファイルのインポート',
    units: '単位系',
    scale: '座標の倍率',
    size: '要素サイズ',
    mesh: 'メッシュを再作成',
    folder: '新しい作業フォルダー',
    finish: 'インポートして開く',
  },
};

export interface ImportChoices {
  /** The new work folder. */
  folder: string;
  /** `ton_mm_s` unless given. */
  units?: string;
  scale?: number;
  /** Of the elements, for a CAD file. */
  size?: number;
}

/** The steps here follow the window's language. */
async function wordsOf(page: Page) {
  await page.getByRole('heading').first().waitFor();
  return WORDS[(await page.locator('html').getAttribute('lang')) === 'ja' ? 'ja' : 'en'];
}

/** Answers the open file browser. */
export async function chooseFile(page: Page, file: string) {
  const words = await wordsOf(page);
  await page.getByLabel(words.path, { exact: true }).fill(file);
  await page.getByRole('button', { name: words.choose }).click();
  await expect(page.getByRole('button', { name: words.choose })).toBeHidden();
}

/** Opens the import dialog on a file, and gives the dialog. */
export async function beginImport(page: Page, file: string) {
  const words = await wordsOf(page);
  await toolbarButton(page, words.import).click();
  await chooseFile(page, file);
  return page.getByRole('dialog', { name: words.title });
}

/** Fills in the open import dialog, and waits until the new folder is open. */
export async function finishImport(page: Page, { folder, units = 'ton_mm_s', scale, size }: ImportChoices) {
  const words = await wordsOf(page);
  const dialog = page.getByRole('dialog', { name: words.title });
  if (size !== undefined) {
    await dialog.getByLabel(words.size).fill(String(size));
    await dialog.getByRole('button', { name: words.mesh }).click();
  }
  await dialog.getByRole('group', { name: words.units }).locator('.n-select').click();
  await page.locator('.n-base-select-option:visible').filter({ hasText: units }).click();
  if (scale !== undefined) await dialog.getByLabel(words.scale).fill(String(scale));
  await dialog.getByLabel(words.folder).fill(folder);
  await dialog.getByRole('button', { name: words.finish }).click();
  await expect.poll(() => page.title()).toContain(basename(folder));
  await expect(dialog).toBeHidden();
}

export async function importFile(page: Page, file: string, choices: ImportChoices) {
  await beginImport(page, file);
  await finishImport(page, choices);
}
