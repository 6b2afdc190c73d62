import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeInp } from '../../../core/formats/abaqus/write-inp.ts';
import { boxMesh } from '../../../core/mesh/box-mesh.ts';
import { skinFaces } from '../../../core/mesh/face-neighbours.ts';
import { Reporter } from '../../../core/support/reporter.ts';
import { readText } from '../../helpers/read-text-mesh.ts';
import { scratchFolder } from '../../helpers/scratch-folder.ts';
import { pointOf, solve } from '../../helpers/static-model.ts';

const hasCalculix = !spawnSync('ccx', ['-v']).error;

const LOADS = {
  'repeated forces': '*CLOAD\nTIP, 2, 3.\nTIP, 2, 4.\n*CLOAD\nTIP, 2, 1.\nTIP, 3, -2.',
  'face pressures': '*DLOAD\n1, P1, 3.\n1, P1, 1.\n2, P2, 5.\nE, P3, 2.\n3, P4, 7.',
  'a surface pressure': '*DSLOAD\nS, P, 3.',
  'repeated gravity': '*DLOAD\nE, GRAV, 9810., 0., 0.6, -0.8\nE, GRAV, 5000., 1., 0., 0.',
  rotation: '*DLOAD\nE, CENTRIF, 1.e4, -1., 0., 0., 0., 0., 1.',
  heat: '*TEMPERATURE\nN, 120.',
  'a moved support': '*BOUNDARY\nTIP, 3, 3, 0.5\nTIP, 3, 3, 0.01',
};

function written(content) {
  const path = join(scratchFolder(), 'out.inp');
  writeInp(path, content, new Reporter());
  return readFileSync(path, 'utf8');
}

function cantilever(code, name, load) {
  const box = boxMesh(code, [4, 1.5, 1], [3, 2, 2]);
  const where = (x) =>
    Int32Array.from(box.nodeIds.keys()).filter((node) => x === undefined || pointOf(box, node)[0] === x);
  const mesh = {
    ...box,
    nodeGroups: new Map([
      ['N', where()],
      ['ROOT', where(0)],
      ['TIP', where(4)],
    ]),
    elementGroups: new Map([['E', Int32Array.from(box.elementIds.keys())]]),
    surfaceGroups: new Map([['S', skinFaces(box).filter((_, k) => k % 5 < 2)]]),
  };
  return `${written({ mesh }).replace(/TYPE=C3D\w+/, `TYPE=${name}`)}*MATERIAL, NAME=STEEL
*ELASTIC\n210000., 0.3\n*DENSITY\n7.85e-9\n*EXPANSION, ZERO=5.\n1.2e-5
*SOLID SECTION, ELSET=E, MATERIAL=STEEL
*INITIAL CONDITIONS, TYPE=TEMPERATURE\nN, 20.
*BOUNDARY\nROOT, 1, 3
*STEP\n*STATIC\n${load}\n*END STEP\n`;
}

function calculixDisplacements(text) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'job.inp'), text.replace('*END STEP', '*NODE PRINT, NSET=N\nU\n*END STEP'));
  expect(spawnSync('ccx', ['job'], { cwd, encoding: 'utf8' }).stdout).not.toContain('*ERROR');
  const rows = readFileSync(join(cwd, 'job.dat'), 'utf8').match(/^ +\d+ .*$/gm);
  return rows.flatMap((row) => row.trim().split(/\s+/).slice(1).map(Number));
}

function relativeDifference(ours, theirs) {
  expect(theirs).toHaveLength(ours.length);
  return Math.hypot(...theirs.map((value, k) => value - ours[k])) / Math.hypot(...theirs);
}

describe.skipIf(!hasCalculix).each([
  [341, 'C3D4'],
  [342, 'C3D10'],
  [351, 'C3D6'],
  [352, 'C3D15'],
  [361, 'C3D8'],
  [361, 'C3D8I'],
  [362, 'C3D20'],
])('CalculiX on type %i as %s', (code, name) => {
  test.each(Object.keys(LOADS))('agrees under %s, imported and exported', async (load) => {
    const text = cantilever(code, name, LOADS[load]);
    const { mesh, model, warnings } = readText(text);
    expect(warnings).toEqual([]);
    const { displacement } = await solve(mesh, model, { solver: 'direct' });
    // CalculiX prints seven digits.
    expect(relativeDifference(displacement, calculixDisplacements(text))).toBeLessThan(2e-6);
    expect(relativeDifference(displacement, calculixDisplacements(written({ mesh, model })))).toBeLessThan(
      2e-6,
    );
  });
});

test.skipIf(!hasCalculix)('a body force reaches CalculiX as the gravity that equals it', async () => {
  const { mesh, model } = readText(cantilever(342, 'C3D10', '*DLOAD\nE, BY, 0.25'));
  const { displacement } = await solve(mesh, model, { solver: 'direct' });
  expect(relativeDifference(displacement, calculixDisplacements(written({ mesh, model })))).toBeLessThan(
    2e-6,
  );
});

test.skipIf(!hasCalculix)('equations mean the same to CalculiX after a round trip', () => {
  const plain = cantilever(361, 'C3D8', LOADS.rotation);
  const [first, second] = readText(plain).nodes('TIP');
  const text = plain.replace('*STEP', `*EQUATION\n2\n${first}, 1, 1., ${second}, 2, -3.\n*STEP`);
  const tied = calculixDisplacements(text);
  expect(relativeDifference(calculixDisplacements(plain), tied)).toBeGreaterThan(0.01);
  expect(relativeDifference(calculixDisplacements(written(readText(text))), tied)).toBeLessThan(2e-6);
});
