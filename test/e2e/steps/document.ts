import type { Page } from '@playwright/test';
import { choose, expect, selectNode, toolbarButton } from '../workbench.ts';
import { SYSTEMS } from './materials.ts';

export function unsavedMark(page: Page) {
  return page.getByRole('banner').getByRole('img', { name: 'Unsaved changes' });
}

export async function save(page: Page) {
  await expect(unsavedMark(page)).toBeVisible();
  await toolbarButton(page, 'Save').click();
  await expect(unsavedMark(page)).toBeHidden();
}

export async function answer(page: Page, name: string) {
  const button = page.getByRole('dialog').getByRole('button', { name, exact: true });
  await button.click();
  await expect(button).toBeHidden();
}

export function field(page: Page, name: string) {
  return page.getByRole('textbox', { name, exact: true });
}

export async function enter(page: Page, name: string, value: string) {
  await field(page, name).fill(value);
  await field(page, name).press('Enter');
}

export async function selectMaterial(page: Page, name: string) {
  await selectNode(page, 'Materials');
  await selectNode(page, name);
}

export async function changeUnits(
  page: Page,
  action: 'Convert the numbers' | 'Relabel only',
  system: keyof typeof SYSTEMS,
) {
  await selectNode(page, 'Units');
  const isNamed = await page.getByRole('group', { name: 'Change to' }).isVisible();
  await choose(page, isNamed ? 'Change to' : 'Unit system of this folder', SYSTEMS[system]);
  await page.getByRole('button', { name: action }).click();
  await expect(page.getByRole('navigation')).toContainText(system);
}
