import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decode } from 'fast-png';
import Papa from 'papaparse';
import { projectFileText } from '../../core/project/project-file.ts';
import { cantilever, writeDeck } from '../../scripts/lib/example-decks.js';
import { download } from './steps/export.ts';
import { choose, expect, legendRange, openFolder, selectNode, test, toolbarButton } from './workbench.ts';

// Beam theory, for a pressure of 0.1 on a top of 200 by 20.
const [TIP_DEFLECTION, LOAD] = [1.143, 400];

/** How many pixels between two shares of a picture's width pass a test of their colour. */
function countPixels({ data, width, channels }, [from, to], matches) {
  let found = 0;
  for (let pixel = 0; channels * pixel < data.length; pixel++) {
    const share = (pixel % width) / width;
    if (share >= from && share < to && matches(...data.subarray(channels * pixel, channels * pixel + 3)))
      found++;
  }
  return found;
}

test('the view, the table, the grid and the report are downloaded', async ({ page, workbench }, info) => {
  const folder = join(workbench.scratch, '片持ち梁');
  const out = info.outputDir;
  writeDeck(folder, cantilever([10, 2, 2]));
  writeFileSync(join(folder, 'kumiki.json'), projectFileText({ unitSystem: 'ton_mm_s' }));
  await openFolder(page, folder);
  await toolbarButton(page, 'Run').click();
  await selectNode(page, 'Results');
  await legendRange(page, /Mises/);
  await toolbarButton(page, 'Export').click();

  const picture = decode(readFileSync(await download(page, 'Save as PNG', out)));
  const isPurple = (red, green, blue) => red > green + 20 && blue > green + 20;
  const isYellow = (red, green, blue) => red > blue + 120 && green > blue + 120;
  const isMarker = (red, green, blue) => red === 0xd9 && green === 0x2b && blue === 0x3a;
  expect(countPixels(picture, [0.2, 0.9], isPurple)).toBeGreaterThan(1000);
  expect(countPixels(picture, [0.96, 1], isYellow)).toBeGreaterThan(100);
  expect(countPixels(picture, [0.1, 1], isMarker)).toBeGreaterThan(20);

  await choose(page, 'Group', 'TIP');
  const table = await download(page, 'Save as CSV', out);
  expect(basename(table)).toBe('片持ち梁-nodes-TIP.csv');
  const rows = Papa.parse(readFileSync(table, 'utf8'), { header: true, skipEmptyLines: true }).data;
  expect(rows).toHaveLength(21);
  for (const row of rows) {
    expect(Number(row['X [mm]'])).toBe(200);
    expect(Math.abs(row['DISPLACEMENT z [mm]'] / TIP_DEFLECTION + 1)).toBeLessThan(0.03);
  }

  const grid = readFileSync(await download(page, 'Save as VTU', out), 'latin1');
  expect(grid).toMatch(/NumberOfCells="40"[^]*Name="DISPLACEMENT"[^]*<\/VTKFile>\n$/);

  const report = await download(page, 'Save the report', out);
  await page.screenshot({ path: join(out, 'dialog.png') });
  const reader = await page.context().newPage();
  await reader.goto(pathToFileURL(report).href);
  await expect(reader.getByRole('heading', { level: 1 })).toHaveText('Analysis report: 片持ち梁');
  await expect(reader.getByRole('img')).toHaveCount(3);
  await expect(
    reader
      .getByRole('row', { name: /^All supports/ })
      .getByRole('cell')
      .nth(3),
  ).toHaveText(String(LOAD));
  await expect(reader.locator('script, .notice')).toHaveCount(0);
});
