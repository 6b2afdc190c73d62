// Adding supports and loads. These steps follow the window's language.
import type { Page } from '@playwright/test';
import { loadCatalogue } from '../../../core/support/catalogues.ts';
import MESSAGES from '../../../renderer/conditions/messages.ts';
import { choose, expect, selectNode } from '../workbench.ts';
import { ENGLISH, JAPANESE, pickGroup, type Side } from './picking.ts';

/** A group's name; or a point on the face to pick, with the side from which it is seen. */
export type Target = string | { side: Side; point: readonly number[]; name?: string };

interface NewCondition {
  target: Target;
  /** By the English labels of the fields and of their options. */
  choices?: Record<string, string>;
  values?: Record<string, number | string>;
  /** The English label of a way to share a total. */
  sharing?: string;
}

/** `kind` is the English label in the menu, such as Pressure. */
export async function addCondition(
  page: Page,
  kind: string,
  { target, choices = {}, values = {}, sharing }: NewCondition,
) {
  const language = (await page.locator('html').getAttribute('lang')) === 'ja' ? 'ja' : 'en';
  const [words, catalogue] = [MESSAGES[language], await loadCatalogue(language)];
  const said = (english: string) => catalogue[english] ?? english;
  const panel = page.getByRole('complementary');
  await selectNode(page, words.title);
  await panel.getByRole('button', { name: said(kind), exact: true }).click();
  if (sharing) await choose(page, words.sharing, said(sharing));

  const field = panel.getByRole('group', { name: new RegExp(Object.values(words.targets).join('|')) });
  if (typeof target === 'string') await choose(page, String(await field.getAttribute('aria-label')), target);
  else await pickGroup(field, target, language === 'ja' ? JAPANESE : ENGLISH);
  for (const [name, option] of Object.entries(choices)) await choose(page, said(name), said(option));
  for (const [name, value] of Object.entries(values))
    await panel.getByRole('textbox', { name: said(name), exact: true }).fill(String(value));
  await panel.getByRole('button', { name: words.confirm, exact: true }).click();
  await expect(panel.getByRole('button', { name: words.remove, exact: true })).toBeVisible();
}

/** Holds X, Y and Z; or one direction, as on a plane of symmetry. */
export function addSupport(page: Page, target: Target, direction?: 'X' | 'Y' | 'Z') {
  return direction
    ? addCondition(page, 'Prescribed displacement', { target, choices: { Direction: direction } })
    : addCondition(page, 'Fixed support', { target });
}

/** A positive one pushes on the face. */
export function addPressure(page: Page, target: Target, value: number | string) {
  return addCondition(page, 'Pressure', { target, values: { Pressure: value } });
}

/** A total force, spread evenly over a surface group. */
export function addTotalLoad(page: Page, target: Target, direction: 'X' | 'Y' | 'Z', total: number | string) {
  const sharing = 'Total, spread over a face';
  return addCondition(page, 'Concentrated load', {
    sharing,
    target,
    choices: { Direction: direction },
    values: { Force: total },
  });
}

/** Types a value into the open form, and commits it. */
export async function setValue(page: Page, label: string, value: number | string) {
  const input = page.getByRole('complementary').getByRole('textbox', { name: label, exact: true });
  await input.fill(String(value));
  await input.press('Enter');
}
