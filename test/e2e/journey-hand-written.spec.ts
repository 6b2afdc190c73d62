import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { cantilever, writeDeck } from '../../scripts/lib/example-decks.js';
import { enter, field, save } from './steps/document.ts';
import { choose, expect, legendRange, openFolder, selectNode, test, toolbarButton } from './workbench.ts';

/** As a Windows editor in Japan leaves it: Shift_JIS, CR LF, uneven spacing, and notes after the end. */
function handWritten(pressure: string) {
  const lines = [
    '### 片持ち梁  (rev. 3)',
    '!VERSION',
    '  3',
    '!solution,type=STATIC',
    '',
    '!! the wall',
    '!BOUNDARY',
    '\tWALL ,1,3,   0.0E+00',
    '!DLOAD',
    '# TOP, S, 0.05',
    `  TOP,S,  ${pressure}   # 設計荷重`,
    '!SOLVER,METHOD=CG,PRECOND=1,ITERLOG=NO,TIMELOG=YES',
    ' 20000, 1',
    ' 1.0e-08, 1.00, 0.0',
    '!WRITE,RESULT',
    '!VISUAL, method=PSR',
    '!surface_num=1',
    '!surface 1',
    '!display_method = 4',
    '!x_resolution = 800   ',
    '!viewpoint = -2.0 -8.0 8.0',
    '!output_type = BMP',
    '!END',
    'Checked against the hand calculation.',
  ];
  return iconv.encode(lines.join('\r\n'), 'shift_jis');
}

test('changing one load of a hand-written folder changes one line', async ({ page, workbench }) => {
  const folder = join(workbench.scratch, 'hand-written');
  writeDeck(folder, cantilever());
  writeFileSync(join(folder, 'model.cnt'), handWritten('0.1'));
  const contents = () =>
    Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'latin1')]));
  const before = contents();

  await openFolder(page, folder);
  await selectNode(page, 'Conditions');
  await selectNode(page, 'Pressure');
  await expect(field(page, 'Pressure')).toHaveValue('0.1');
  await enter(page, 'Pressure', '0.25');
  await save(page);
  expect(contents()).toEqual({ ...before, 'model.cnt': handWritten('0.25').toString('latin1') });

  await toolbarButton(page, 'Run').click();
  await choose(page, 'Field', 'Displacement');
  const { max } = await legendRange(page, /Displacement/);
  // q L⁴ / (8 E I)
  const deflection = (0.25 * 20 * 200 ** 4) / (8 * 210_000 * ((20 * 10 ** 3) / 12));
  expect(Math.abs(max / deflection - 1)).toBeLessThan(0.02);
});
