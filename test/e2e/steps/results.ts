// Steps under Results. They name the controls in English unless given `JAPANESE`.
import type { Page } from '@playwright/test';
import { choose, expect, selectNode } from '../workbench.ts';
import {
  clickPoint,
  lookFrom,
  type Side,
  ENGLISH as VIEW_ENGLISH,
  JAPANESE as VIEW_JAPANESE,
} from './picking.ts';

export const ENGLISH = {
  view: VIEW_ENGLISH,
  results: 'Results',
  field: 'Field',
  component: 'Component',
  deformation: 'Deformation',
  undeformed: 'Undeformed',
  legend: 'Legend',
  probe: 'Probe',
  addPoint: 'Add a point',
  probed: 'Probed points',
};

export const JAPANESE: typeof ENGLISH = {
  view: VIEW_JAPANESE,
  results: '結果',
  field: '物理量',
  component: '成分',
  deformation: '変形',
  undeformed: '変形なし',
  legend: '凡例',
  probe: 'プローブ',
  addPoint: '点を追加',
  probed: 'プローブ点',
};

/** Selects a node under Results, such as Probe. */
export async function openView(page: Page, view: string, words = ENGLISH) {
  await selectNode(page, words.results);
  await selectNode(page, view);
}

/** In any panel under Results. It waits until the legend names them. */
export async function showQuantity(page: Page, field: string, component?: string, words = ENGLISH) {
  const caption = page.getByRole('figure', { name: words.legend }).locator('figcaption');
  await choose(page, words.field, field);
  await expect(caption.locator('strong')).toHaveText(field);
  if (!component) return;
  await choose(page, words.component, component);
  await expect(caption.locator('div')).toContainText(component);
}

export async function typeInto(page: Page, label: string, value: number | string | readonly number[]) {
  const input = page.getByRole('textbox', { name: label, exact: true });
  await input.fill(String(value));
  await input.press('Enter');
}

async function newReading(page: Page, add: () => Promise<void>, words: typeof ENGLISH) {
  const rows = page.getByRole('table', { name: words.probed }).locator('tbody tr');
  const before = await rows.count();
  await add();
  await expect(rows).toHaveCount(before + 1);
  return Number(await rows.last().getByRole('cell').first().textContent());
}

/** The shown quantity at a node id, or at a point of the undeformed model; NaN outside it. */
export async function probe(page: Page, site: number | readonly number[], words = ENGLISH) {
  await selectNode(page, words.probe);
  return newReading(page, () => typeInto(page, words.addPoint, site), words);
}

/** The shown quantity at the node nearest to a point that is seen from that side. It leaves the model undeformed. */
export async function probeByClick(page: Page, side: Side, point: readonly number[], words = ENGLISH) {
  await selectNode(page, words.results);
  await choose(page, words.deformation, words.undeformed);
  await selectNode(page, words.probe);
  await lookFrom(page, side, words.view);
  const pick = page.getByRole('group', { name: words.addPoint }).getByRole('button');
  await pick.click();
  const value = await newReading(page, () => clickPoint(page, point), words);
  await pick.click();
  return value;
}

/** The numbers of a table's row. */
export async function tableRow(page: Page, table: string, row: string) {
  const header = page.getByRole('rowheader', { name: row, exact: true });
  const found = page
    .getByRole('table', { name: table, exact: true })
    .getByRole('row')
    .filter({ has: header });
  await expect(found).toBeVisible();
  return (await found.getByRole('cell').allTextContents()).map(Number);
}

/** The number that a fact of the panel begins with. */
export async function fact(page: Page, name: string) {
  const term = page.getByRole('complementary').getByText(name, { exact: true });
  return parseFloat(String(await term.locator('xpath=following-sibling::dd[1]').textContent()));
}
