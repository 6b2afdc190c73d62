import type { Page } from '@playwright/test';
import { choose, expect, selectNode } from '../workbench.ts';

const WORDS = {
  en: {
    materials: 'Materials',
    open: 'Assign from the library…',
    search: 'Search',
    group: 'Assign to',
    system: 'Unit system of this folder',
    assign: 'Assign',
  },
  ja: {
    materials: '材料',
    open: 'ライブラリから割り当て…',
    search: '検索',
    group: '割り当て先',
    system: 'このフォルダーの単位系',
    assign: '割り当て',
  },
};

/** As a field of unit systems lists them. */
export const SYSTEMS = {
  ton_mm_s: 'ton_mm_s (mm, N, MPa)',
  kg_m_s: 'kg_m_s (m, N, Pa)',
  lbf_in_s: 'lbf_in_s (in, lbf, psi)',
};

interface Assignment {
  /** All elements unless given. */
  group?: string;
  /** Only for a folder that names no unit system. */
  system?: keyof typeof SYSTEMS;
  language?: keyof typeof WORDS;
}

export async function openLibrary(page: Page, language: keyof typeof WORDS = 'en') {
  await selectNode(page, WORDS[language].materials);
  await page.getByRole('button', { name: WORDS[language].open }).click();
  return page.getByRole('dialog');
}

/** SS400 is a steel of 205 GPa. */
export async function assignFromLibrary(
  page: Page,
  name: string,
  { group, system, language = 'en' }: Assignment = {},
) {
  const words = WORDS[language];
  const dialog = await openLibrary(page, language);
  await dialog.getByLabel(words.search, { exact: true }).fill(name);
  const option = dialog.getByRole('option').filter({ has: page.getByText(name, { exact: true }) });
  // The rows move when the answer to the search arrives, which may be in the middle of a click.
  await expect(async () => {
    await option.click();
    await expect(option).toHaveAttribute('aria-selected', 'true', { timeout: 1000 });
  }).toPass();
  if (group) await choose(page, words.group, group);
  if (system) await choose(page, words.system, SYSTEMS[system]);
  await dialog.getByRole('button', { name: words.assign, exact: true }).click();
  await expect(dialog).toBeHidden();
}
