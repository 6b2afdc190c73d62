// Steps in the 3D view. They name the controls in English unless given `JAPANESE`.
import type { Locator, Page } from '@playwright/test';
import { project } from '../../../core/host/api/projection.ts';
import { expect } from '../workbench.ts';

export const ENGLISH = {
  from: (side: string) => (side === 'oblique' ? 'Oblique view' : `Look from ${side}`),
  pickInView: 'Pick in the view',
  groupName: 'Group name',
  makeGroup: 'Make group',
};

export const JAPANESE: typeof ENGLISH = {
  from: (side: string) => (side === 'oblique' ? '斜めから見る' : `${side} 側から見る`),
  pickInView: 'ビューで選択',
  groupName: 'グループ名',
  makeGroup: 'グループ作成',
};

export type Side = '+X' | '-X' | '+Y' | '-Y' | '+Z' | '-Z' | 'oblique';

export function viewButton(page: Page, name: string) {
  return page.locator('.viewport').getByRole('button', { name, exact: true });
}

export async function lookFrom(page: Page, side: Side, words = ENGLISH) {
  await viewButton(page, words.from(side)).click();
}

/** Where a point of the model is drawn on the page. */
export async function pixelOf(page: Page, point: readonly number[]) {
  const { matrix, left, top } = await page
    .locator('[data-projection]')
    .evaluate(async (view: HTMLElement) => {
      for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame);
      const { left, top } = view.getBoundingClientRect();
      return { matrix: String(view.dataset.projection).split(' ').map(Number), left, top };
    });
  const [x, y] = project(matrix, point);
  return { x: left + x, y: top + y };
}

/** Clicks where this point is drawn; on a deformed shape, give the deformed position. */
export async function clickPoint(page: Page, point: readonly number[]) {
  const { x, y } = await pixelOf(page, point);
  await page.mouse.click(x, y);
}

/** Drags a box around two points of the model, with a few pixels to spare. */
export async function dragBox(page: Page, from: readonly number[], to: readonly number[]) {
  const [a, b] = [await pixelOf(page, from), await pixelOf(page, to)];
  await page.mouse.move(Math.min(a.x, b.x) - 3, Math.min(a.y, b.y) - 3);
  await page.mouse.down();
  await page.mouse.move(Math.max(a.x, b.x) + 3, Math.max(a.y, b.y) + 3, { steps: 2 });
  await page.mouse.up();
}

/** Makes a group in a `GroupField` from the face, or the part, at a point that is seen from that side. */
export async function pickGroup(
  field: Locator,
  { side, point, name }: { side: Side; point: readonly number[]; name?: string },
  words = ENGLISH,
) {
  const page = field.page();
  await field.getByRole('button', { name: words.pickInView }).click();
  await lookFrom(page, side, words);
  await clickPoint(page, point);
  if (name) await field.getByLabel(words.groupName).fill(name);
  const make = field.getByRole('button', { name: words.makeGroup });
  await make.click();
  await expect(make).toBeHidden();
}
