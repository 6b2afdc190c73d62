import { expect, test } from 'vitest';
import { cross, distance, norm, subtract, vec3At } from '../../core/geometry/vec3.ts';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { levelSet } from '../../core/mesh/sampling/level-set.ts';
import { interpolate, locateAlong, locatePoint } from '../../core/mesh/sampling/locate.ts';
import { outlineOf } from '../../core/mesh/sampling/outline.ts';
import { seededRandom } from '../../core/support/random.ts';
import { meshOfCells, pointsOf, SOLIDS } from '../helpers/cell-meshes.ts';

const fieldOf = (mesh, value) => Float64Array.from(pointsOf(mesh), value);
const moved = (mesh, move) => ({ ...mesh, coordinates: Float64Array.from(pointsOf(mesh).flatMap(move)) });

function areaAt(mesh, scalars, level) {
  const [points] = levelSet(mesh, scalars, level, [{ values: mesh.coordinates, width: 3 }]).carried;
  let area = 0;
  for (let k = 0; k < points.length; k += 9) {
    const [a, b, c] = [0, 3, 6].map((corner) => vec3At(points, k + corner));
    area += norm(cross(subtract(b, a), subtract(c, a))) / 2;
  }
  return area;
}

test.each(SOLIDS)('type %i gives a polynomial of its order exactly, at any point', (code) => {
  const mesh = boxMesh(code, [3, 2, 1], [3, 2, 2]);
  const exact = ([x, y, z]) => 1 + 2 * x - y + 3 * z + (code % 10 === 2 ? x * y - 2 * z * z : 0);
  const field = fieldOf(mesh, exact);
  const random = seededRandom(code);
  for (let trial = 0; trial < 20; trial++) {
    const point = [3 * random(), trial % 4 === 0 ? 2 : 2 * random(), random()];
    expect(interpolate(locatePoint(mesh, point), field, 1)[0]).toBeCloseTo(exact(point), 10);
  }
  expect(locatePoint(mesh, [1.3, 0.7, 1.05])).toBeUndefined();
});

test.each(SOLIDS)('a point is found in a bent mesh of type %i, far from the origin', (code) => {
  const bend = ([x, y, z]) => [1e4 + (1 + x) * Math.cos(y), (1 + x) * Math.sin(y), z + 0.2 * x * y];
  const mesh = moved(boxMesh(code, [1, 1, 1], [2, 3, 2]), bend);
  const random = seededRandom(code);
  for (let trial = 0; trial < 20; trial++) {
    const point = bend([0, 0, 0].map(() => 0.1 + 0.8 * random()));
    expect(distance(vec3At(interpolate(locatePoint(mesh, point), mesh.coordinates, 3)), point)).toBeLessThan(
      1e-9,
    );
  }
});

test('a path has gaps outside the mesh, and a shell is found in its plane only', () => {
  const along = locateAlong(boxMesh(342, [2, 1, 1], [2, 1, 1]), [-1, 0.5, 0.5], [3, 0.5, 0.5], 5);
  expect(along.map(Boolean)).toEqual([false, true, true, true, false]);
  const shell = meshOfCells([
    [
      731,
      [
        [0, 0, 0],
        [1, 0, 1],
        [0, 1, 0],
      ],
    ],
  ]);
  expect([...locatePoint(shell, [0.25, 0.5, 0.25]).weights].map((w) => +w.toFixed(9))).toEqual([
    0.25, 0.25, 0.5,
  ]);
  expect(locatePoint(shell, [0.25, 0.5, 0.4])).toBeUndefined();
});

test.each(SOLIDS)('cuts of a cube of type %i have their areas, also along faces', (code) => {
  const mesh = boxMesh(code, [0.3, 0.3, 0.3], [3, 3, 3]);
  expect(
    areaAt(
      mesh,
      fieldOf(mesh, ([x]) => x),
      0.1,
    ),
  ).toBeCloseTo(0.09, 12);
  const hexagon = ((3 * Math.sqrt(3)) / 4) * 0.09;
  expect(
    areaAt(
      mesh,
      fieldOf(mesh, ([x, y, z]) => x + y + z),
      0.45,
    ),
  ).toBeCloseTo(hexagon, 12);
});

test.each([342, 352, 362])('an iso-surface of type %i is an eighth of a sphere', (code) => {
  const mesh = boxMesh(code, [1, 1, 1], [5, 5, 5]);
  const area = areaAt(
    mesh,
    fieldOf(mesh, ([x, y, z]) => x * x + y * y + z * z),
    0.81,
  );
  expect(Math.abs(area / ((Math.PI * 0.81) / 2) - 1)).toBeLessThan(0.015);
});

test.each(SOLIDS)('the outline of a box of type %i is its twelve edges', (code) => {
  const mesh = boxMesh(code, [3, 2, 1], [3, 2, 2]);
  const points = Array.from(outlineOf(mesh), (node) => vec3At(mesh.coordinates, 3 * node));
  const length = points.reduce((sum, point, k) => (k % 2 ? sum + distance(point, points[k - 1]) : sum), 0);
  expect(length).toBeCloseTo(24, 12);
});
