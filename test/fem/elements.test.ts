import { describe, expect, test } from 'vitest';
import { FORMULATIONS } from '../../core/fem/elements/registry.ts';
import { createLaw } from '../../core/fem/materials/registry.ts';
import { diagonalise } from '../../core/linalg/dense/symmetric-eigen.ts';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { shapeOf } from '../../core/mesh/mesh.ts';
import { listAt } from '../../core/support/arrays.ts';
import { seededRandom } from '../../core/support/random.ts';
import { relativeError } from '../helpers/matrices.ts';
import {
  deformed,
  hold,
  jiggle,
  material,
  pointOf,
  section,
  solve,
  STEEL,
  steelModel,
} from '../helpers/static-model.ts';

const GRADIENT = [
  [1e-3, 2e-4, -5e-4],
  [7e-4, -3e-4, 1e-4],
  [3e-4, 6e-4, 8e-4],
];
const linearField = (point) =>
  GRADIENT.map((row) => row.reduce((sum, slope, j) => sum + slope * point[j], 0.01));

function exactStress() {
  const { youngsModulus: e, poissonRatio: nu } = STEEL;
  const dilatation = GRADIENT[0][0] + GRADIENT[1][1] + GRADIENT[2][2];
  return ['00', '11', '22', '01', '12', '20'].map(([i, j]) => {
    const strain = (GRADIENT[i][j] + GRADIENT[j][i]) / 2;
    return (e / (1 + nu)) * (strain + (i === j ? (nu / (1 - 2 * nu)) * dilatation : 0));
  });
}

/** Corners moved at random, with straight edges between them. */
function distortedBox(type, seed) {
  const box = boxMesh(type, [3, 3, 3], [3, 3, 3]);
  const moved = jiggle(box, 0.17, seed);
  // One point across its triangle integrates a 351 exactly only if its sides are parallel.
  if (type === 351) {
    return deformed(box, ([x, y, z]) => {
      const [u, v] = [x + 0.2 * Math.sin(3 * y + seed * x), y + 0.2 * Math.cos(5 * x + seed * y)];
      return [u + 0.1 * z * z, v, z + 0.15 * Math.sin(2 * z + x * y * seed)];
    });
  }
  box.elementIds.forEach((_, element) => {
    const nodes = listAt(box.elementNodes, element);
    for (const [a, b, middle] of shapeOf(box, element).edges.filter((edge) => edge.length === 3)) {
      const [from, to] = [pointOf(moved, nodes[a]), pointOf(moved, nodes[b])];
      moved.coordinates.set(
        from.map((x, axis) => (x + to[axis]) / 2),
        3 * nodes[middle],
      );
    }
  });
  return moved;
}

describe.each(FORMULATIONS)('$type $name', ({ type, name, create }) => {
  const element = create();
  const size = 3 * element.shape.nodeCount;
  const random = seededRandom(type);
  const x = Float64Array.from(element.shape.naturalCoordinates.flat(), (value) => value + 0.06 * random());
  element.bind(x, createLaw(material('STEEL')));

  test.each([1, 2])('passes the patch test on distorted mesh %i', async (seed) => {
    const mesh = distortedBox(type, seed);
    const skin = new Set([...mesh.nodeGroups.values()].flatMap((nodes) => [...nodes]));
    expect(skin.size).toBeLessThan(mesh.nodeIds.length);
    const conditions = [...skin].flatMap((node) =>
      linearField(pointOf(mesh, node)).map((value, axis) =>
        hold(mesh.nodeIds[node], axis + 1, axis + 1, value),
      ),
    );
    const sections = [{ ...section('ALL', 'STEEL'), brickFormulation: name }];
    const { displacement, stress } = await solve(mesh, steelModel(conditions, { sections }));
    expect(relativeError(displacement, deformed(mesh, linearField).coordinates)).toBeLessThan(1e-11);
    const exact = exactStress();
    for (const values of [stress.nodal, stress.elemental, stress.atPoints]) {
      expect(
        relativeError(
          values,
          values.map((_, k) => exact[k % 6]),
        ),
      ).toBeLessThan(1e-9);
    }
  });

  test(`has ${type === 351 ? 'seven' : 'six'} zero-energy modes, and no negative one`, () => {
    const matrix = element.stiffness().slice();
    diagonalise(matrix, size, new Float64Array(size * size));
    const eigenvalues = Array.from({ length: size }, (_, k) => matrix[k * size + k] / STEEL.youngsModulus);
    const modes = type === 351 ? 7 : 6;
    expect(eigenvalues.filter((value) => Math.abs(value) < 1e-12)).toHaveLength(modes);
    expect(eigenvalues.filter((value) => value > 1e-4)).toHaveLength(size - modes);
  });

  test('its internal force is its stiffness times the displacement', () => {
    const u = new Float64Array(size).map(random);
    const matrix = element.stiffness();
    const expected = u.map((_, i) => u.reduce((sum, value, j) => sum + matrix[i * size + j] * value, 0));
    element.respond(u, new Float64Array(size));
    expect(relativeError(element.force, expected)).toBeLessThan(1e-12);
  });
});
