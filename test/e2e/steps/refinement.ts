import type { Page } from '@playwright/test';
import { choose, expect, selectNode } from '../workbench.ts';

/** Has each run refine the mesh this many times, onto the folder's CAD shape if it has one. */
export async function refineInRun(page: Page, levels: number) {
  await selectNode(page, 'Refinement');
  await choose(page, 'Levels in a run', String(levels));
  await expect(page.getByRole('treeitem', { name: 'Refinement' })).toContainText(`level ${levels}`);
}
