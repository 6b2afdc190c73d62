import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { builtInEngine } from '../../../core/engines/built-in.ts';
import { readResult } from '../../../core/formats/frontistr/results/read-result.ts';
import { boxMesh } from '../../../core/mesh/box-mesh.ts';
import { CONDITIONS } from '../../../core/model/conditions/registry.ts';
import { SI, UNIT_SYSTEMS } from '../../../core/model/units/systems.ts';
import {
  applyUnitChange,
  planConversion,
  planRelabelling,
} from '../../../core/project/units/change-units.ts';
import { readFolderUnits } from '../../../core/project/units/folder-units.ts';
import { openWorkFolder } from '../../../core/project/work-folder.ts';
import { Reporter } from '../../../core/support/reporter.ts';
import { writeBoxDeck } from '../../helpers/box-deck.ts';
import { ENCODINGS } from '../../helpers/encodings.ts';
import { hasFistr, runFistr } from '../../helpers/real-frontistr.ts';
import { editFile, scratchFolder } from '../../helpers/scratch-folder.ts';

const [, tonMm, kgMmMs, cgs, inch] = UNIT_SYSTEMS;
const odd = { name: 'odd', mass: 3, length: 0.07, time: 11 };
const read = (folder, name) => readFileSync(join(folder, name), 'utf8');
const convert = (folder, system) => applyUnitChange(planConversion(folder, system, new Reporter()));
const contents = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => [name, readFileSync(join(folder, name), 'latin1')]);

function inMillimetres(folder = scratchFolder('pulled-cube')) {
  applyUnitChange(planRelabelling(folder, tonMm, new Reporter()));
  return folder;
}

/** Nodes and elements from their rows, with a material and nothing else. */
function folderOf(mesh, control = '') {
  const folder = inMillimetres();
  writeFileSync(
    join(folder, 'cube.msh'),
    `${mesh}!MATERIAL, NAME=M, ITEM=1\n!ITEM=1, SUBITEM=2\n 210000.0, 0.3\n!END\n`,
  );
  writeFileSync(join(folder, 'cube.cnt'), `${control}!SOLVER, METHOD=DIRECT\n!WRITE, RESULT\n!END\n`);
  return folder;
}

/** The largest difference in SI, relative to the largest value. The sizes of the units are worked out here afresh. */
async function expectSameAnswer(folder, stem, mesh, systems, solve) {
  const answerIn = async ({ mass, length, time }) => {
    await solve(folder);
    const { fields } = readResult(join(folder, `${stem}.res.0.1`), mesh);
    const sizes = { DISPLACEMENT: length, NodalSTRESS: mass / length / time ** 2 };
    return Object.entries(sizes).map(([name, size]) =>
      fields.find((field) => field.name === name).values.map((value) => value * size),
    );
  };
  const first = await answerIn(tonMm);
  for (const system of systems) {
    convert(folder, system);
    for (const [k, values] of (await answerIn(system)).entries()) {
      const worst = Math.max(...values.map((value, at) => Math.abs(value - first[k][at])));
      expect(worst / Math.max(...first[k].map(Math.abs)), system.name).toBeLessThan(1e-8);
    }
  }
}

describe('a model with every kind of load has one physical answer', () => {
  // Each load bends the bar by a like amount, so that none can go astray unseen.
  const LOADS = `!BOUNDARY
 X1, 1, 1, 0.002
!DLOAD
 TOP, S, 0.05
 2, P3, 0.07
 BOX, BY, 0.004
 BOX, GRAV, 490000.0, 0.0, 0.6, -0.8
 BOX, CENT, 150.0, 3.0, -20.0, 7.0, 1.0, 0.0, 1.0
!REFTEMP
 20.0
!INITIAL_CONDITION, TYPE=TEMPERATURE
 ALL, 20.0
!TEMPERATURE
 ALL, 21.5
!MATERIAL, NAME=STEEL
!ELASTIC
 205000.0, 0.29
`;
  const mesh = boxMesh(362, [61.7, 10.3, 8.1], [3, 1, 1]);
  const run = (solve) => {
    const folder = inMillimetres(writeBoxDeck(scratchFolder(), mesh, LOADS));
    editFile(folder, 'box.msh', '!MATERIAL', '!SGROUP, SGRP=TOP\n 3, 2\n!MATERIAL');
    editFile(folder, 'box.cnt', '1.0e-10', '1.0e-13');
    const kinds = openWorkFolder(folder, new Reporter()).model.conditions.map(({ kind }) => kind);
    expect(new Set(kinds)).toEqual(new Set(CONDITIONS.map(({ kind }) => kind)));
    return expectSameAnswer(folder, 'box', mesh, [SI, kgMmMs, cgs, inch, odd, tonMm], solve);
  };

  test('in Kumiki', () => run((folder) => builtInEngine.solve(folder, {}, new Reporter())), 60_000);
  test.skipIf(!hasFistr)('in the real fistr1', () => run(runFistr), 60_000);
});

const NODES = '!NODE\n 1, 0.0, 0.0, 0.0\n 2, 30.0, 0.0, 0.0\n 3, 30.0, 20.0, 0.0\n 4, 0.0, 20.0, 0.0\n';
const QUAD = (type) => `${NODES}!ELEMENT, TYPE=${type}, EGRP=E\n 1, 1, 2, 3, 4\n`;

describe.skipIf(!hasFistr)('the real fistr1 agrees on the sections of', () => {
  test.each([
    [
      'a plane element',
      `${QUAD(241)}!SECTION, TYPE=SOLID, EGRP=E, MATERIAL=M\n 2.5\n`,
      '1, 1, 2\n4, 1, 2\n!CLOAD\n3, 2, 40.0',
    ],
    [
      'one of default thickness',
      `${QUAD(241)}!SECTION, TYPE=SOLID, EGRP=E, MATERIAL=M\n`,
      '1, 1, 2\n4, 1, 2\n!CLOAD\n3, 2, 40.0',
    ],
    [
      'one in plane strain',
      `${QUAD(241)}!SECTION, TYPE=SOLID, EGRP=E, MATERIAL=M, SECOPT=1\n 2.5\n`,
      '1, 1, 2\n4, 1, 2\n!CLOAD\n3, 2, 40.0',
    ],
    [
      'a shell',
      `${QUAD(741)}!SECTION, TYPE=SHELL, EGRP=E, MATERIAL=M\n 2.5, 3\n`,
      '1, 1, 6\n4, 1, 6\n2, 4, 4, 0.001\n!CLOAD\n3, 3, 4.0\n3, 5, 70.0',
    ],
    [
      'a beam',
      `${NODES}!ELEMENT, TYPE=611, EGRP=E\n 1, 1, 2\n 2, 2, 3\n 3, 3, 4\n!SECTION, TYPE=BEAM, EGRP=E, MATERIAL=M\n 0.0, 0.0, 1.0, 6.0, 2.0, 4.5, 4.7\n`,
      '1, 1, 6\n!CLOAD\n4, 3, 4.0\n4, 1, 3.0\n3, 5, 70.0',
    ],
  ])(
    '%s',
    (_, mesh, held) => {
      const folder = folderOf(mesh, `!SOLUTION, TYPE=STATIC\n!BOUNDARY\n${held}\n`);
      editFile(folder, 'cube.cnt', 'METHOD=DIRECT\n', 'METHOD=MUMPS\n');
      const nodes = openWorkFolder(folder, new Reporter()).mesh;
      const moved = (length) => {
        runFistr(folder);
        const { values, components } = readResult(join(folder, 'cube.res.0.1'), nodes).fields[0];
        return values
          .slice(2 * components, 2 * components + Math.min(components, 3))
          .map((value) => value * length);
      };
      const before = moved(0.001);
      convert(folder, cgs);
      const worst = Math.max(...moved(0.01).map((value, k) => Math.abs(value - before[k])));
      expect(worst / Math.hypot(...before)).toBeLessThan(1e-8);
    },
    30_000,
  );
});

test('wrapped rows, cylindrical nodes, equations, times and included files', () => {
  const folder = folderOf(
    `!NODE, SYSTEM=C, INPUT=parts/nodes.txt
!ELEMENT, TYPE=301, EGRP=E
 1, 1, 2
!SECTION, TYPE=SOLID, EGRP=E, MATERIAL=M
 30.0
!EQUATION
 2, 0.3
 1, 1, 1.0, 2,
 5, -20.0
 2, 0.3
 1, 4, 1.0, 2, 4, -2.0
!AMPLITUDE, NAME=A
 0.0, 0.0, 1.0, 0.3
`,
    '!VERSION\n 3\n!CLOAD\n 2, 1,\n  300.0# 300 N\n!STEP\n 0.1, 0.3\n LOAD, 1\n!VISUAL\n!viewpoint = -20.0 10 8.0\n',
  );
  mkdirSync(join(folder, 'parts'));
  writeFileSync(join(folder, 'parts/nodes.txt'), '1\t1.1 30.0 !! r, θ\r\n2, 7.0D2,\r\n 45.0, 0.7');
  convert(folder, { name: 'own', mass: 1, length: 1, time: 0.001 });
  expect(read(folder, 'parts/nodes.txt')).toBe('1\t0.0011 30.0 !! r, θ\r\n2, 0.7,\r\n 45.0, 0.0007');
  expect(read(folder, 'cube.msh')).toContain(
    ' 3.0e-5\n!EQUATION\n 2, 0.0003\n 1, 1, 1.0, 2,\n 5, -0.02\n 2, 0.3\n 1, 4, 1.0, 2, 4, -2.0\n!AMPLITUDE, NAME=A\n 0.0, 0.0, 1.0, 300.0\n',
  );
  expect(read(folder, 'cube.cnt')).toContain(
    ' 2, 1,\n  0.0003# 300 N\n!STEP\n 100.0, 300.0\n LOAD, 1\n!VISUAL\n!viewpoint = -0.02 0.01 0.008\n',
  );
  expect(readFolderUnits(folder).system).toEqual({ name: 'own', mass: 1, length: 1, time: 0.001 });
});

test('the CAD file stays where the mesh is', () => {
  const folder = inMillimetres();
  const cadPlacement = {
    matrix: [
      [0, -25.4, 0],
      [25.4, 0, 0],
      [0, 0, 25.4],
    ],
    offset: [50.8, 0, 0],
  };
  editFile(
    folder,
    'kumiki.json',
    '{',
    `{ "cad": "part.step", "cadPlacement": ${JSON.stringify(cadPlacement)},`,
  );
  convert(folder, inch);
  expect(JSON.parse(read(folder, 'kumiki.json')).cadPlacement).toEqual({
    matrix: [
      [0, -1, 0],
      [1, 0, 0],
      [0, 0, 1],
    ],
    offset: [2, 0, 0],
  });
});

test('an amplitude keeps its times where the step lasts 1 in any unit', () => {
  const folder = inMillimetres();
  editFile(folder, 'cube.cnt', '!CLOAD', '!AMPLITUDE, NAME=A\n 0.0, 0.0, 2.0, 1.0\n!CLOAD, AMP=A');
  convert(folder, kgMmMs);
  expect(read(folder, 'cube.cnt')).toContain(' 0.0, 0.0, 2.0, 1.0\n!CLOAD, AMP=A\n X1, 1, 0.025\n');
});

test.each(Object.entries(ENCODINGS))('%s stays, in a file of many chunks', (_, encode) => {
  const folder = inMillimetres();
  const text = `${'# 固定表 25.0\r\n'.repeat(25_000)}${read(folder, 'cube.cnt').replaceAll('\n', '\r\n')}`;
  writeFileSync(join(folder, 'cube.cnt'), encode(text));
  convert(folder, cgs);
  expect(readFileSync(join(folder, 'cube.cnt')).equals(encode(text.replace('1, 25.0', '1, 2500000.0')))).toBe(
    true,
  );
});

test('the numbers come home from a tour of the systems', () => {
  const folder = inMillimetres();
  const before = contents(folder);
  for (const system of [inch, SI, odd, kgMmMs, cgs, tonMm]) convert(folder, system);
  expect(contents(folder)).toEqual(before);
});

test.each([
  ['cube.cnt', '!SOLVER', '!SPRING\n X1, 1, 5.0\n!SOLVER', /cube.cnt:9: the numbers of !SPRING cannot/],
  ['cube.cnt', 'TYPE=STATIC', 'TYPE=HEAT', /!SOLUTION, TYPE=HEAT/],
  ['cube.cnt', '!CLOAD', '!CLOAD, ROT_CENTER=X0', /ROT_CENTER/],
  ['cube.cnt', '1, 25.0', '1\u300025.0', /cube.cnt:8: this line cannot be rewritten/],
  ['cube.msh', 'SUBITEM=2\n 200000.0, 0.3', 'SUBITEM=3\n 200000.0, 0.3, 2.0', /!ITEM=1, SUBITEM=3/],
  ['kumiki.json', /,\s*"unitSystem".*/, '', /names no unit system/],
])('a refusal changes nothing: %s, %s', (file, from, to, message) => {
  const folder = inMillimetres();
  editFile(folder, file, from, to);
  writeFileSync(join(folder, 'cube.res.0.1'), 'a result');
  const before = contents(folder);
  expect(() => convert(folder, cgs)).toThrow(message);
  expect(contents(folder)).toEqual(before);
});

test('a conversion removes results', () => {
  const folder = inMillimetres();
  writeFileSync(join(folder, 'cube.res.0.1'), 'a result');
  convert(folder, inch);
  expect(existsSync(join(folder, 'cube.res.0.1'))).toBe(false);
});

test("EasyISTR's file is read, kept up to date, and not converted from while it disagrees", () => {
  const folder = scratchFolder('pulled-cube');
  const data = (name) => `# 単位 dimension x\r\ndimension   ${name}\r\nother 1\r\n`;
  writeFileSync(join(folder, 'easyIstrSub_data'), data('ton_mm_s'));
  convert(folder, SI);
  expect(read(folder, 'easyIstrSub_data')).toBe(data('kg_m_s'));
  expect(read(folder, 'cube.msh')).toContain(' 2.0e11, 0.3');

  writeFileSync(join(folder, 'easyIstrSub_data'), data('g_mm_ms'));
  expect(() => convert(folder, cgs)).toThrow(
    /easyIstrSub_data:2: this line names g_mm_ms, but kumiki.json names kg_m_s/,
  );
  writeFileSync(join(folder, 'easyIstrSub_data'), 'other 1\r\nlast 2');
  applyUnitChange(planRelabelling(folder, cgs, new Reporter()));
  expect(read(folder, 'easyIstrSub_data')).toBe('other 1\r\nlast 2\r\ndimension g_cm_s\r\n');
  expect(read(folder, 'cube.msh')).toContain(' 2.0e11, 0.3');
});
