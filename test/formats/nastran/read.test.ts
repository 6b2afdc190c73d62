import { expect, test } from 'vitest';
import { elementSize } from '../../../core/mesh/measure.ts';
import { readText, refusal } from '../../helpers/read-text-mesh.ts';

const small = (...fields) => `${fields.map((field) => String(field).padEnd(8)).join('')}\n`;
const large = (head, ...fields) =>
  `${head.padEnd(8)}${fields.map((field) => String(field).padStart(16)).join('')}\n`;
const TET = 'GRID,1\nGRID,2,,1.\nGRID,3,,0.,1.\nGRID,4,,,,1.\nCTETRA,1,7,1,2,3,4\n';

test('small, large, free and tabbed fields', () => {
  const { point, elements, nodes } = readText(
    `SOL 101\nCEND\nSET 1 = 1,2\nBEGIN BULK\nINCLUDE 'te\n  t'\n${small('GRID', 5, '', '1.+7', '-2.5-1', '.5D1')}` +
      `${large('GRID*', 6, '', '1.5', '2.E0')}$ note\n${large('*', '-3.')}GRID\t7\t\t1.\t2.\t3.\n` +
      '$HMNAME PROP 7"Hub"\nSET1,3,2,THRU,4,,,,,+A\n+A,7\nENDDATA\nanything',
    { tet: TET },
  );
  expect([5, 6, 7].map(point)).toEqual([
    [1e7, -0.25, 5],
    [1.5, 2, -3],
    [1, 2, 3],
  ]);
  expect(elements('Hub')).toEqual([1]);
  expect(nodes('SET_3')).toEqual([2, 3, 4, 7]);
});

test('chains of coordinate systems, and GRDSET', () => {
  const { point } = readText(
    'GRID,1,0\nGRID,2,0,1.\nGRID,3,0,0.,1.\nCTRIA3,1,1,1,2,3\nGRDSET,,2\nGRID,5,,2.,90.,1.\nGRID,6,3,2.,90.,90.\n' +
      'CORD2C,2,1,0.,0.,5.,0.,0.,6.\n,1.,0.,5.\nCORD2R,1,,10.,0.,0.,10.,0.,1.\n,10.,1.,0.\nCORD1S,3,1,2,3\n',
  );
  expect([5, 6].map(point)).toEqual([
    [8, 0, 6],
    [0, 0, 2],
  ]);
});

const BRICK = [
  [0, 0, 0],
  [2, 0, 0],
  [2, 1, 0],
  [0, 1, 0],
  [0, 0, 3],
  [2, 0, 3],
  [2, 1, 3],
  [0, 1, 3],
];
const SOLIDS = [
  ['CHEXA', BRICK, '12 23 34 41 15 26 37 48 56 67 78 85', 6],
  ['CPENTA', [0, 1, 3, 4, 5, 7].map((k) => BRICK[k]), '12 23 31 14 25 36 45 56 64', 3],
  ['CTETRA', [0, 1, 3, 4].map((k) => BRICK[k]), '12 23 31 14 24 34', 1],
];

test.each(SOLIDS)('a quadratic %s of either hand, with a node omitted', (name, corners, edges, volume) => {
  const middles = edges
    .split(' ')
    .map(([a, b]) => corners[a - 1].map((x, axis) => (x + corners[b - 1][axis]) / 2));
  const points = [...corners, ...middles];
  const fields = [1, 1, ...points.map((_, k) => (k === corners.length + 1 ? '' : k + 1))];
  const card = [0, 8, 16].map((at) => small(at ? '+' : name, ...fields.slice(at, at + 8))).join('');
  for (const hand of [1, -1]) {
    const grids = points.map(([x, y, z], k) => small('GRID', k + 1, '', x, y, hand * z)).join('');
    const { mesh, warnings } = readText(grids + card);
    expect(mesh.elementNodes.items).toHaveLength(points.length);
    expect(elementSize(mesh, 0)).toBeCloseTo(volume, 12);
    expect(warnings).toEqual([expect.stringContaining('1 omitted mid-side')]);
  }
});

test('a shell on a solid stays only if it has a property card', () => {
  const skin = `${TET}CTRIA3,2,8,1,2,3\n`;
  expect([...readText(skin).mesh.surfaceGroups.keys()]).toEqual(['PID_8']);
  const { elements, warnings } = readText(`${skin}PSHELL,8,1,0.1\nRBE2,5\nRBE2,6\n`);
  expect(elements('PSHELL_8')).toEqual([2]);
  expect(warnings).toContain('8: RBE2 is not carried over (2 in all)');
});

test.each([
  [TET.replace(',4\n', '\n'), 'main:5: CTETRA 1 lacks a corner node'],
  [TET.replace(',4\n', ',9\n'), 'main:5: unknown node 9 in element 1'],
  [TET.replace('2,,1.', '2,,1.x'), 'main:2: "1.x" is not a number'],
  [TET.replace('2,,1.', '2,5,1.'), 'main:2: unknown coordinate system 5'],
  [`${TET}CORD1R,5,1,2,9\nGRID,9,5\n`, 'main:6: coordinate system 5 is defined in terms of itself'],
  [`BEGIN BULK\n${TET}CTET`, 'main:7: the file ends without ENDDATA'],
  [`BEGIN BULK\n${TET}`, 'main:6: the file ends without ENDDATA'],
])('a faulty file gets its place and cause (%#)', (text, message) => {
  expect(refusal(text)).toContain(message);
});
