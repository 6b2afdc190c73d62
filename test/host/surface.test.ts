import { expect, test } from 'vitest';
import { componentsOf } from '../../core/host/folder/components.ts';
import { sampleOnSurface } from '../../core/host/folder/sample.ts';
import { surfaceOf } from '../../core/host/folder/surface.ts';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { ELEMENT_TYPES } from '../../core/mesh/element-types.ts';
import { gatherFace } from '../../core/mesh/mesh.ts';
import { sequence } from '../../core/support/arrays.ts';

/** For each triangle, its first corner and its area vector. */
function facets({ points, triangles }) {
  return Array.from({ length: triangles.length / 3 }, (_, k) => {
    const [a, b, c] = [0, 1, 2].map((n) => points.slice(3 * triangles[3 * k + n]));
    const turn = (i, j) => ((b[i] - a[i]) * (c[j] - a[j]) - (b[j] - a[j]) * (c[i] - a[i])) / 2;
    return { corner: a, area: [turn(1, 2), turn(2, 0), turn(0, 1)] };
  });
}

const sum = (values) => values.reduce((a, b) => a + b, 0);

test.each([341, 342, 351, 352, 361, 362])('the skin of a box of %i encloses it, facing out', (code) => {
  const mesh = boxMesh(code, [2, 3, 5], [2, 2, 3]);
  const surface = surfaceOf(mesh);
  const all = facets(surface);
  expect(sum(all.map(({ area }) => Math.hypot(...area)))).toBeCloseTo(62, 10);
  expect(sum(all.map(({ corner, area }) => corner[0] * area[0]))).toBeCloseTo(30, 10);
  // Euler's formula, with the element faces as the faces.
  expect(surface.pointNodes.length - surface.edges.length / 2 + new Set(surface.triangleFaces).size).toBe(2);
  surface.triangles.forEach((point, k) => {
    const nodes = new Int32Array(8).fill(-1);
    gatherFace(mesh, surface.triangleFaces[Math.floor(k / 3)], nodes, new Float64Array(24));
    expect(nodes).toContain(surface.pointNodes[point]);
  });
});

test.each(ELEMENT_TYPES.filter(({ shape }) => shape.dimension < 3))('type $code is drawn whole', (type) => {
  const { shape, nodeCount, code } = type;
  const coordinates = new Float64Array(3 * nodeCount);
  shape.naturalCoordinates.forEach((point, node) => coordinates.set(point, 3 * node));
  const elementNodes = { offsets: Int32Array.of(0, nodeCount), items: sequence(nodeCount) };
  const surface = surfaceOf({ coordinates, elementTypes: Uint16Array.of(code), elementNodes });
  expect(new Set([...surface.triangles, ...surface.lines]).size).toBe(shape.nodeCount);
  const areas = facets(surface).map(({ area }) => area[2]);
  expect(areas.every((area) => area > 0)).toBe(true);
  expect(sum(areas)).toBe({ line: 0, triangle: 0.5, quadrilateral: 4 }[shape.cell]);
  expect(surface.lineElements.length).toBe(shape.dimension === 1 ? shape.nodeCount - 1 : 0);
});

test('a range covers the inside of a mesh, but no node without an element', () => {
  const box = boxMesh(361, [2, 2, 2], [2, 2, 2]);
  const mesh = {
    ...box,
    coordinates: Float64Array.of(...box.coordinates, 9, 9, 9),
    nodeIds: Int32Array.of(...box.nodeIds, 99),
  };
  const surface = surfaceOf(mesh);
  const [centre] = sequence(27).filter((node) => !surface.pointNodes.includes(node));
  const scalars = new Float64Array(28).fill(5, 0, 27).with(centre, 8);
  const { min, max, values } = sampleOnSurface(mesh, surface, 'node', scalars);
  expect([min.value, max]).toEqual([5, { value: 8, id: centre + 1 }]);
  expect(new Set(values)).toEqual(new Set([5]));
});

test('pure shear has its textbook invariants, as a stress and as an engineering strain', () => {
  const of = (name, component) =>
    componentsOf({ name, location: 'node', components: 6, values: Float64Array.of(0, 0, 0, 0, 2, 0) }).get(
      component,
    )?.()[0];
  expect(of('NodalSTRESS', 'yz')).toBe(2);
  expect(of('NodalSTRESS', 'mises')).toBeCloseTo(2 * Math.sqrt(3), 12);
  expect(of('NodalSTRESS', 'principal3')).toBeCloseTo(-2, 12);
  expect(of('NodalSTRAIN', 'principal1')).toBeCloseTo(1, 12);
});
