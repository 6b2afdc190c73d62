// Every output item, from Kumiki and from the real fistr1 on the same folder.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { INAPPLICABLE_ITEMS, OUTPUT_ITEMS } from '../../core/analysis/output/registry.ts';
import { builtInEngine } from '../../core/engines/built-in.ts';
import { readResult } from '../../core/formats/frontistr/results/read-result.ts';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { writeBoxDeck } from '../helpers/box-deck.ts';
import { hasVtk, readWithVtk } from '../helpers/real-vtk.ts';
import { editFile, scratchFolder } from '../helpers/scratch-folder.ts';

const hasFistr = !spawnSync('fistr1', ['-v']).error;

const switches = [...OUTPUT_ITEMS.map(({ name }) => name), ...INAPPLICABLE_ITEMS].map(
  (name) => `${name}, ON\n`,
);
// The heating is uniform: FrontISTR leaves a gradient's load off the incompatible modes of a 361.
const CONTROL = `!TEMPERATURE
 ALL, 0.1
!OUTPUT_RES
${switches.join('')}!OUTPUT_VIS
${switches.join('')}!WRITE, VISUAL
!VISUAL, METHOD=PSR
!surface_num=1
!surface 1
!output_type=VTK
`;

async function runBoth(type, binary) {
  const mesh = boxMesh(type, [6, 2, 3], [3, 2, 2]);
  const [ours, theirs] = [scratchFolder(), scratchFolder()].map((folder) => {
    writeBoxDeck(folder, mesh, CONTROL);
    if (binary) editFile(folder, 'hecmw_ctrl.dat', 'NAME=fstrRES', 'NAME=fstrRES, TYPE=BINARY');
    return folder;
  });
  await builtInEngine.solve(ours, {}, new Reporter());
  execFileSync('fistr1', { cwd: theirs, stdio: 'ignore', env: { ...process.env, OMP_NUM_THREADS: '1' } });
  return { mesh, both: (read) => [ours, theirs].map(read) };
}

/** The sign of a principal vector is arbitrary, and only the sizes of its components are compared. */
function expectSameField(name, actual, expected) {
  const sized = name.includes('Vector') ? Math.abs : (value) => value;
  const scale = Math.max(...expected.map(Math.abs));
  const error = Math.max(...expected.map((value, k) => Math.abs(sized(value) - sized(actual[k]))));
  expect(actual.length, name).toBe(expected.length);
  expect(error, name).toBeLessThanOrEqual(1e-5 * scale);
}

describe.skipIf(!hasFistr).each([
  [342, false],
  [352, true],
  [361, false],
])('type %i (binary: %s)', (type, binary) => {
  test('the result files have the same fields, in the same order', async () => {
    const { mesh, both } = await runBoth(type, binary);
    for (const file of ['box.res.0.0', 'box.res.0.1']) {
      const [ours, theirs] = both((folder) => readResult(join(folder, file), mesh));
      expect(ours.globals).toEqual(theirs.globals);
      expect(ours.fields.map(({ name }) => name)).toEqual(theirs.fields.map(({ name }) => name));
      theirs.fields.forEach(({ name, values }, k) => expectSameField(name, ours.fields[k].values, values));
    }
    const sizes = both((folder) => readFileSync(join(folder, 'box.res.0.0')).length);
    if (binary) expect(sizes[0]).toBe(sizes[1]);
  });

  test('0.log has the same rows and extremes', async () => {
    const { both } = await runBoth(type, binary);
    const [ours, theirs] = both((folder) =>
      readFileSync(join(folder, '0.log'), 'utf8')
        .split('\n')
        .filter((line) => /^ ?(#|\/\/)/.test(line)),
    );
    const withoutDigits = (line) => line.slice(0, 7) + line.slice(7).replace(/[\d+-]/g, ' ');
    expect(ours.map(withoutDigits)).toEqual(theirs.map(withoutDigits));
    const extremes = (line) => [line.slice(7, 19), line.slice(29, 41)].map(Number);
    for (const [k, line] of theirs.entries()) {
      if (!line.includes('//')) continue;
      // Five digits are printed, and the last may round either way.
      const lastDigit = 1e-4 * Math.max(...extremes(line).map(Math.abs));
      extremes(line).forEach((value, side) => {
        expect(Math.abs(extremes(ours[k])[side] - value), line).toBeLessThanOrEqual(lastDigit);
      });
    }
  });

  test.skipIf(!hasVtk)('VTK finds the same fields in the visual files', async () => {
    const { both } = await runBoth(type, binary);
    const [ours, theirs] = readWithVtk(...both((folder) => join(folder, 'box_vis_psf.0001.pvtu')));
    for (const location of ['node', 'element']) {
      expect(Object.keys(ours[location]).sort()).toEqual(Object.keys(theirs[location]).sort());
      for (const [name, values] of Object.entries(theirs[location])) {
        expectSameField(name, ours[location][name], values);
      }
    }
  });
});
