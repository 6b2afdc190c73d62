import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inPixels } from '../../core/host/api/projection.ts';
import {
  elementsIn,
  facesIn,
  indicesWithIds,
  nodesIn,
  requireGroupFaces,
} from '../../core/host/folder/selection/members.ts';
import { floodFaces, nodesInBox, partAround } from '../../core/host/folder/selection/regions.ts';
import { surfaceOf } from '../../core/host/folder/surface.ts';
import { Visibility } from '../../core/host/folder/visibility.ts';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { sequence } from '../../core/support/arrays.ts';

const SOLIDS = [341, 342, 351, 352, 361, 362];

/** By the divergence theorem. */
function enclosedVolume({ points, triangles }) {
  let volume = 0;
  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => points.subarray(3 * triangles[k + corner]));
    volume += ((a[0] + b[0] + c[0]) * ((b[1] - a[1]) * (c[2] - a[2]) - (b[2] - a[2]) * (c[1] - a[1]))) / 6;
  }
  return volume;
}

test.each(SOLIDS)('a flood on a box of %i takes one side below 90°, and all above', (code) => {
  const mesh = boxMesh(code, [2, 3, 5], [2, 3, 2]);
  const surface = surfaceOf(mesh);
  const side = mesh.surfaceGroups.get('Y1');
  for (const degrees of [0, 89]) expect(floodFaces(surface, side[1], degrees)).toEqual(side);
  expect(floodFaces(surface, side[1], 91).length).toBe(new Set(surface.triangleFaces).size);
  const nodes = nodesIn(mesh, { kind: 'surface', members: side });
  expect(nodes).toEqual(mesh.nodeGroups.get('Y1'));
  expect(facesIn(mesh, surface, { kind: 'node', members: nodes })).toEqual(side);
});

test('a flood goes round a cylinder only if its angle exceeds that between the facets', () => {
  const mesh = boxMesh(361, [1, Math.PI, 1], [1, 9, 2]);
  const x = mesh.coordinates;
  for (let k = 0; k < x.length; k += 3)
    x.set([(1 + x[k]) * Math.cos(x[k + 1]), (1 + x[k]) * Math.sin(x[k + 1])], k);
  const wall = mesh.surfaceGroups.get('X1');
  expect(floodFaces(surfaceOf(mesh), wall[0], 21)).toEqual(wall);
  expect(floodFaces(surfaceOf(mesh), wall[0], 19).length).toBe(2);
});

test('a flood crosses to a shell that faces the other way, but a plane element makes no surface group', () => {
  const twoTriangles = (code) => ({
    coordinates: Float64Array.of(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0),
    elementTypes: Uint16Array.of(code, code),
    elementIds: Int32Array.of(7, 9),
    elementNodes: { offsets: Int32Array.of(0, 3, 6), items: Int32Array.of(0, 1, 2, 0, 3, 2) },
  });
  expect([...floodFaces(surfaceOf(twoTriangles(731)), 0, 5)]).toEqual([0, 8]);
  expect(() => requireGroupFaces(twoTriangles(231), Int32Array.of(8))).toThrow(
    'element 9 is a plane element',
  );
});

test('a box takes what lies wholly inside it, at any depth, and nothing hidden', () => {
  const mesh = boxMesh(361, [4, 4, 4], [4, 4, 4]);
  // Looks down z, with 100 pixels to a unit and y = 4 at the top.
  const projection = inPixels([0.5, 0, 0, -1, 0, 0.5, 0, -1, 0, 0, -0.1, 0, 0, 0, 0, 1], 400, 400);
  const rectangle = { left: 50, right: 350, top: -10, bottom: 150 };
  const nodes = nodesInBox(mesh, {}, projection, rectangle);
  expect(nodes.length).toBe(3 * 2 * 5);
  expect(new Set(nodes.map((node) => mesh.coordinates[3 * node + 1]))).toEqual(new Set([3, 4]));
  expect(elementsIn(mesh, { kind: 'node', members: nodes }).length).toBe(2 * 1 * 4);
  const absent = new Uint8Array(64).fill(1, 16);
  expect(nodesInBox(mesh, { absent }, projection, rectangle).length).toBe(3 * 2 * 2);
});

test('a part ends where elements are hidden', () => {
  const row = boxMesh(361, [5, 1, 1], [5, 1, 1]);
  expect(partAround(row, 1)).toEqual(sequence(5));
  expect([...partAround(row, 4, Uint8Array.of(0, 0, 1, 0, 0))]).toEqual([3, 4]);
});

test('ids are read singly and in ranges, also in full width, and a wrong one is named', () => {
  const ids = Int32Array.of(40, 10, 20, 30);
  expect([...indicesWithIds(ids, '４０、 5 - 25')]).toEqual([0, 1, 2]);
  expect(() => indicesWithIds(ids, '10, 11')).toThrow('nothing has the id 11');
  expect(() => indicesWithIds(ids, '1.5')).toThrow('1.5 is neither');
});

test('whatever is hidden, the surface encloses just the rest', () => {
  fc.assert(
    fc.property(fc.constantFrom(...SOLIDS), fc.uniqueArray(fc.nat(17)), (code, hidden) => {
      const mesh = boxMesh(code, [3, 3, 2], [3, 3, 2]);
      const visibility = new Visibility();
      visibility.hide(mesh, Int32Array.from(hidden));
      const share = 1 - hidden.length / mesh.elementIds.length;
      expect(enclosedVolume(visibility.drawn(mesh).surface)).toBeCloseTo(18 * share, 9);
    }),
    { seed: 5, numRuns: 30 },
  );
});

test('clipping and hiding add up, and are undone apart', () => {
  const mesh = boxMesh(361, [4, 1, 1], [4, 1, 1]);
  const visibility = new Visibility();
  const volume = () => enclosedVolume(visibility.drawn(mesh).surface);
  visibility.setClip({ axis: 0, position: 1, isFlipped: true });
  expect(volume()).toBeCloseTo(3, 12);
  visibility.isolate(mesh, Int32Array.of(0, 1));
  expect(volume()).toBeCloseTo(1, 12);
  visibility.setClip(undefined);
  visibility.show(mesh, Int32Array.of(3));
  expect([volume(), visibility.hiddenCount(mesh)]).toEqual([expect.closeTo(3, 12), 1]);
});
