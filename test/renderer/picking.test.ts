import { expect, test } from 'vitest';
import { inPixels, project } from '../../core/host/api/projection.ts';
import { surfaceOf } from '../../core/host/folder/surface.ts';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { seededRandom } from '../../core/support/random.ts';
import { hitSurface } from '../../renderer/selection/hit.ts';
import { tessellate } from '../../renderer/viewport/tessellation.ts';

/** From (0, 0, 5) down the z axis, in perspective. */
const PERSPECTIVE = inPixels([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, 4, 0, 0, -1, 5], 1000, 1000);
const closeTo = (values) => values.map((value) => expect.closeTo(value, 9));

test.each([341, 362])(
  'a click finds its point on the front of a deformed box of %i, in perspective',
  (code) => {
    const mesh = boxMesh(code, [2, 2, 1], [2, 2, 1]);
    const surface = surfaceOf(mesh);
    const tilted = surface.points.map((x, k) => (k % 3 === 2 ? x + 0.5 * surface.points[k - 2] : x));
    const random = seededRandom(3);
    for (let trial = 0; trial < 20; trial++) {
      const [x, y] = [2 * random(), 2 * random()];
      const [across, down] = project(PERSPECTIVE, [x, y, 1 + 0.5 * x]);
      const hit = hitSurface(surface, tilted, PERSPECTIVE, across, down);
      expect(hit.position).toEqual(closeTo([x, y, 1 + 0.5 * x]));
      expect(hit.restPosition).toEqual(closeTo([x, y, 1]));
      expect(mesh.surfaceGroups.get('Z1')).toContain(hit.face);
    }
  },
);

test('a click just off the outline takes the corner there, and one far off nothing', () => {
  const surface = surfaceOf(boxMesh(361, [1, 1, 1], [1, 1, 1]));
  const [x, y] = project(PERSPECTIVE, [1, 1, 1]);
  expect(hitSurface(surface, surface.points, PERSPECTIVE, x + 3, y - 3).nodePosition).toEqual([1, 1, 1]);
  expect(hitSurface(surface, surface.points, PERSPECTIVE, x + 9, y - 9)).toBeUndefined();
});

test('a beam is hit beside its line', () => {
  const surface = surfaceOf({
    coordinates: Float64Array.of(0, 0, 0, 1, 0, 0, 2, 0, 0),
    elementTypes: Uint16Array.of(611, 611),
    elementNodes: { offsets: Int32Array.of(0, 2, 4), items: Int32Array.of(0, 1, 1, 2) },
  });
  const [x, y] = project(PERSPECTIVE, [1.8, 0, 0]);
  const hit = hitSurface(surface, surface.points, PERSPECTIVE, x, y + 4);
  expect(hit).toMatchObject({ element: 1, node: 2, face: undefined, position: closeTo([1.8, 0, 0]) });
});

test.each([342, 352, 362])('faces of %i on a paraboloid are drawn on it, with its normals', (code) => {
  const mesh = boxMesh(code, [1, 1, 1], [1, 1, 1]);
  const surface = surfaceOf(mesh);
  const height = (x, y) => x * x + 0.5 * y * y;
  const bent = surface.points.map((z, k) =>
    k % 3 === 2 ? z + height(surface.points[k - 2], surface.points[k - 1]) : z,
  );
  const drawn = tessellate(surface);
  const [positions, normals] = [drawn.positions(bent), drawn.normals(bent)];
  const faces = drawn.atCells(Float32Array.from(surface.triangleFaces));
  const slopes = drawn.atPoints(Float32Array.from(surface.pointNodes, (node) => mesh.coordinates[3 * node]));
  const top = new Set(
    drawn.triangles.filter((_, k) => mesh.surfaceGroups.get('Z1').includes(faces[Math.floor(k / 3)])),
  );
  expect(top.size).toBeGreaterThanOrEqual(25);
  for (const point of top) {
    const [x, y, z] = positions.subarray(3 * point);
    expect(z).toBeCloseTo(1 + height(x, y), 12);
    expect(slopes[point]).toBeCloseTo(x, 6);
    const exact = [-2 * x, -y, 1].map((component) => component / Math.hypot(2 * x, y, 1));
    expect([...normals.subarray(3 * point, 3 * point + 3)]).toEqual(exact.map((n) => expect.closeTo(n, 3)));
  }
});
