import { expect, test } from 'vitest';
import { Discretisation } from '../../core/fem/discretisation.ts';
import { bindStructure } from '../../core/fem/structure.ts';
import { countFree } from '../../core/linalg/sparse/symmetric-matrix.ts';
import { Team } from '../../core/linalg/threads/team.ts';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { jiggle, section, steelModel } from '../helpers/static-model.ts';

test.each([
  [4, 300, 7755],
  [8, 1944, 62_847],
])(
  'a cube of %i³ bricks with one face held has %i equations and %i non-zeros',
  async (cells, equations, nonZeros) => {
    using team = await Team.start(1);
    const mesh = boxMesh(361, [1, 1, 1], [cells, cells, cells]);
    const discretisation = new Discretisation(team, bindStructure(mesh, steelModel([])));
    const held = new Uint8Array(mesh.coordinates.length);
    for (const node of mesh.nodeGroups.get('Z0')) held.fill(1, 3 * node, 3 * node + 3);
    expect(countFree(discretisation.matrix, discretisation.toRows(held, held.slice()))).toEqual({
      equations,
      nonZeros,
    });
  },
);

test('the matrix has the same bits on any number of threads', async () => {
  const structure = bindStructure(jiggle(boxMesh(342, [4, 3, 3], [4, 3, 3]), 0.03, 1), steelModel([]));
  const matrices = [];
  for (const threads of [1, 3]) {
    using team = await Team.start(threads);
    const discretisation = new Discretisation(team, structure);
    discretisation.assemble();
    matrices.push(Buffer.from(discretisation.matrix.values.slice().buffer));
  }
  expect(matrices[0].some(Boolean)).toBe(true);
  expect(matrices[1].equals(matrices[0])).toBe(true);
});

test.each([
  [[section('ALL', 'STEEL'), section('1', 'STEEL')], /element 1 already has a section/],
  [[section('1', 'STEEL')], /element 2 has no section/],
  [[section('ALL', 'STEAL')], /unknown material STEAL; the nearest known one is STEEL/],
  [[{ ...section('ALL', 'STEEL'), brickFormulation: 'NONE' }], /FORM361=NONE is not supported/],
])('sections that do not fit are refused: %#', (sections, message) => {
  expect(() => bindStructure(boxMesh(361, [2, 1, 1], [2, 1, 1]), steelModel([], { sections }))).toThrow(
    message,
  );
});
