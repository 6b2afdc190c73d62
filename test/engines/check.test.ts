import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkFolder } from '../../core/engines/checks/check-folder.ts';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { UNIT_SYSTEMS } from '../../core/model/units/systems.ts';
import { applyUnitChange, planConversion } from '../../core/project/units/change-units.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { writeBoxDeck } from '../helpers/box-deck.ts';
import { ENCODINGS } from '../helpers/encodings.ts';
import { editFile, scratchFolder } from '../helpers/scratch-folder.ts';

function edited(...edits) {
  const folder = scratchFolder('pulled-cube');
  for (const [file, from, to] of edits) editFile(folder, file, from, to);
  return folder;
}

test('a sound folder has no findings', () => {
  expect(checkFolder(edited())).toEqual([]);
});

test('several faults are listed at once, each with what it concerns', () => {
  const folder = edited(
    ['cube.cnt', 'X0, 1', 'X7, 1'],
    ['cube.cnt', 'X1, 1', 'X8, 1'],
    ['cube.msh', '7, 10, 20, 30, 40, 50, 60, 70, 80', '7, 50, 60, 70, 80, 10, 20, 30, 40'],
  );
  expect(checkFolder(folder)).toMatchObject([
    { severity: 'error', file: 'cube.cnt', line: 4, subject: { kind: 'condition', index: 0, target: 'X7' } },
    { severity: 'error', file: 'cube.cnt', line: 8, subject: { kind: 'condition', index: 3, target: 'X8' } },
    { severity: 'error', file: 'cube.msh', line: 14, subject: { kind: 'element', id: 7 } },
  ]);
});

test('reading goes on past a faulty keyword', () => {
  const folder = edited(['cube.cnt', '!BOUNDARY', '!BOUNDRY'], ['cube.cnt', '25.0', '2x5']);
  expect(checkFolder(folder).map(({ line }) => line)).toEqual([3, 8]);
});

test.each([
  ['cube.msh', '0.3', '0.7', { kind: 'material', name: 'STEEL' }],
  [
    'cube.cnt',
    '!SOLVER',
    '!MATERIAL, NAME=STEEL\n!DENSITY\n -1.0\n!SOLVER',
    { kind: 'material', name: 'STEEL' },
  ],
  ['cube.msh', 'MATERIAL=STEEL', 'MATERIAL=WOOD', { kind: 'section', index: 0 }],
])('a fault that leaves no model still has its subject: %s, %s', (file, from, to, subject) => {
  expect(checkFolder(edited([file, from, to]))).toMatchObject([{ severity: 'error', file, subject }]);
});

test('a load that would set the model moving is an error', () => {
  expect(checkFolder(edited(['cube.cnt', ' X0, 1, 1, 0.0\n', '']))).toMatchObject([
    { severity: 'error', message: expect.stringMatching(/free to move/), subject: { kind: 'conditions' } },
  ]);
});

describe('units', () => {
  function box(system, name, modulus, density, size, gravity = 0) {
    const load = gravity ? `!DLOAD\n BOX, GRAV, ${gravity}, 0, 0, -1\n` : '';
    const folder = writeBoxDeck(scratchFolder(), boxMesh(361, [size, size / 5, size / 10], [2, 1, 1]), load);
    editFile(
      folder,
      'box.msh',
      /STEEL(.*\n.*\n).*\n(.*\n).*([^]*)STEEL/,
      `${name}$1 ${modulus}, 0.3\n$2 ${density}$3${name} `,
    );
    if (system)
      writeFileSync(join(folder, 'kumiki.json'), JSON.stringify({ version: 1, unitSystem: system }));
    return folder;
  }
  const doubts = (folder) =>
    checkFolder(folder)
      .filter(({ rule }) => rule === 'units')
      .map(({ message }) => message);

  test.each([
    [['ton_mm_s', 'M1', 2.1e11, 7.85e-9, 200], /modulus would fit kg_m_s, but the density ton_mm_s/],
    [['', 'M1', 2.1e11, 7.85e-9, 200], /none fits.*modulus would fit kg_m_s, but the density ton_mm_s/],
    [['', 'M1', 210000, 7850, 200], /modulus would fit ton_mm_s, but the density kg_m_s/],
    [['ton_mm_s', 'M1', 210000, 7.85e-6, 200], /modulus would fit ton_mm_s, but the density kg_mm_ms/],
    [['', 'M1', 210000, 7.85e-6, 200], /modulus would fit ton_mm_s, but the density kg_mm_ms/],
    [['', 'M1', 70000, 2.7e-6, 200], /density kg_mm_ms/],
    [['', 'M1', 210000, 7.85, 200], /none fits/],
    [['ton_mm_s', 'M1', 2.1e11, 7850, 200], /would fit kg_m_s/],
    [['ton_mm_s', 'SS400', 205, 0, 200], /would fit kg_mm_ms/],
    [['kg_m_s', 'M1', 2.1e11, 7850, 200], /measures 200 m.*ton_mm_s/],
    [['', 'M1', 2.1e11, 7850, 200], /measures 200 m.*ton_mm_s/],
    [['ton_mm_s', 'STEEL', 210000, 7.85e-9, 0.2], /measures 0.2 mm.*kg_m_s/],
    [['ton_mm_s', 'M1', 210000, 7.85e-9, 200, 9.8], /gravity is 9.8 mm\/s².*9807.*kg_m_s/],
    [['', 'M1', 210000, 7.85e-9, 200, 9.81], /gravity is 9.81 mm\/s²/],
    [['kg_m_s', 'M1', 2.1e11, 7850, 0.2, 9800], /gravity is 9800 m\/s².*ton_mm_s/],
  ])('%j is implausible', (model, message) => {
    expect(doubts(box(...(model as Parameters<typeof box>)))).toEqual([expect.stringMatching(message)]);
  });

  test.each([
    ['RUBBER', 1.5e6, 1100, 0.05],
    ['GEL', 3e3, 1000, 0.01],
    ['FOAM', 3e4, 25, 2],
    ['CONCRETE', 3e10, 2400, 400],
    ['CLAY', 5e6, 1800, 100],
    ['SILICON', 1.69e11, 2330, 5e-5],
    ['DIAMOND', 1.1e12, 3510, 0.003],
    ['LEAD', 1.6e10, 11340, 0.3],
    ['STEEL', 2.1e11, 7850, 12],
  ])(
    '%s is plausible in every system, named or not',
    (name, modulus, density, size) => {
      const folder = box('kg_m_s', name, modulus, density, size, 9.81);
      for (const system of UNIT_SYSTEMS) {
        applyUnitChange(planConversion(folder, system, new Reporter()));
        expect(doubts(folder), system.name).toEqual([]);
        const named = readFileSync(join(folder, 'kumiki.json'));
        writeFileSync(join(folder, 'kumiki.json'), '{"version": 1}');
        expect(doubts(folder), system.name).toEqual([]);
        writeFileSync(join(folder, 'kumiki.json'), named);
      }
    },
    30_000,
  );
});

describe('what Kumiki runs and fistr1 does not is a warning', () => {
  test.each([
    ['cube.msh', '200000.0', '2.0D5', 21, /D exponents/],
    ['cube.cnt', '25.0', '2.5D1', 8, /D exponents/],
    ['cube.msh', '!NGROUP', '!ngroup', 15, /capitals/],
    ['cube.msh', 'SOLID', 'solid', 22, /capitals/],
    ['cube.cnt', '!CLOAD', ' !CLOAD', 7, /start of a line/],
    ['cube.cnt', 'X1, 1, 25.0', 'X1 1 25.0', 8, /commas between/],
    ['cube.cnt', 'X1, 1, 25.0', 'X1, 1,\n 25.0', 9, /one line/],
    ['cube.cnt', '!SOLVER,', '!SOLVER', 9, /comma before/],
    ['cube.cnt', ', METHOD', ',\tMETHOD', 9, /tab/],
    ['cube.msh', '20, 1.0, 0.0, 0.0', '20, 1.0,\n 0.0, 0.0', 6, /one line/],
    ['cube.msh', '20, 1.0, 0.0, 0.0', '20, 1.0, 0.0, 0.0 # x', 5, /no comment/],
    ['cube.msh', ' 20, 1.0', '\n 20, 1.0', 6, /blank line/],
    ['cube.msh', '70, 80\n', '70, 80,\n', 14, /last node/],
    ['cube.msh', /STEEL/g, 'A6061.T6', 19, /cannot take the name/],
    ['hecmw_ctrl.dat', 'fstrMSH', 'FSTRMSH', 1, /letter case/],
    ['hecmw_ctrl.dat', /\n$/, '', 8, /line break/],
  ])('%s: %s as %j', (file, from, to, line, message) => {
    expect(checkFolder(edited([file, from, to]))).toMatchObject([
      { severity: 'warning', file, line, message: expect.stringMatching(message) },
    ]);
  });

  test.each([
    ['UTF-16 LE', /UTF-16/],
    ['UTF-8 with a mark', /byte-order mark/],
  ])('%s', (encoding, message) => {
    const path = join(edited(), 'cube.msh');
    writeFileSync(path, ENCODINGS[encoding](readFileSync(path, 'utf8')));
    expect(checkFolder(join(path, '..'))).toMatchObject([
      { file: 'cube.msh', message: expect.stringMatching(message) },
    ]);
  });
});
