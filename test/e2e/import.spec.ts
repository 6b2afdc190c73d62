import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { convertMesh, inspectMesh } from '../../core/project/import-mesh.ts';
import { readProjectFile } from '../../core/project/project-file.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { cantilever, writeDeck } from '../../scripts/lib/example-decks.js';
import { beginImport, finishImport } from './steps/import.ts';
import { expect, test, toolbarButton } from './workbench.ts';

/** A beam of 200 × 20 × 10. */
function beamFile(scratch: string, name: string) {
  writeDeck(join(scratch, 'deck'), cantilever([4, 1, 1]));
  convertMesh(join(scratch, 'deck'), join(scratch, name), {}, new Reporter());
  return join(scratch, name);
}

test('a chosen mesh shows its size, and becomes a scaled work folder', async ({ page, workbench }) => {
  const dialog = await beginImport(page, beamFile(workbench.scratch, 'beam.unv'));
  await expect(dialog).toContainText('200 × 20 × 10');
  await expect(dialog).toContainText(/362 \(hex20\)\s*4/);
  await expect(dialog.getByRole('button', { name: 'Import and open' })).toBeDisabled();
  const folder = join(workbench.scratch, '梁 v1.2');
  await finishImport(page, { folder, units: 'kg_m_s', scale: 0.001 });
  expect(inspectMesh(folder, new Reporter()).volume).toBeCloseTo(0.2 * 0.02 * 0.01, 12);
  expect(readProjectFile(folder).unitSystem).toBe('kg_m_s');

  await toolbarButton(page, 'Examples').click();
  await page.getByText('Cantilever under uniform pressure').click();
  await expect(page).toHaveTitle(/cantilever/);
  await toolbarButton(page, 'Recent folders').click();
  await page.getByText('梁 v1.2').click();
  await expect(page).toHaveTitle(/梁 v1\.2/);
});

test('a dropped file is imported, and one that is no mesh is refused', async ({ page, workbench }) => {
  async function drop(path: string, name: string) {
    const dataTransfer = await page.evaluateHandle(
      ([text, fileName]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], fileName));
        return transfer;
      },
      [readFileSync(path, 'utf8'), name],
    );
    await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  }
  await expect(page.getByRole('heading', { name: 'Examples' })).toBeVisible();
  writeFileSync(join(workbench.scratch, 'notes'), 'not a mesh\n');
  await drop(join(workbench.scratch, 'notes'), 'notes.txt');
  await expect(page.getByRole('dialog')).toContainText(/notes\.txt:1: the file does not begin like any mesh/);

  await drop(beamFile(workbench.scratch, 'beam.msh'), '片持ち梁.msh');
  await expect(page.getByRole('dialog')).toContainText('片持ち梁.msh');
  const folder = join(workbench.scratch, 'dropped');
  expect(existsSync(folder)).toBe(false);
  await finishImport(page, { folder });
  expect(inspectMesh(folder, new Reporter()).volume).toBeCloseTo(40_000, 6);
});
