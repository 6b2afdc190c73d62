import { describe, expect, test } from 'vitest';
import { boxMesh } from '../../../core/mesh/box-mesh.ts';
import { ELEMENT_TYPES, elementType } from '../../../core/mesh/element-types.ts';
import { skinFaces } from '../../../core/mesh/face-neighbours.ts';
import { elementSize, invertedElements } from '../../../core/mesh/measure.ts';
import { elementCount, type Mesh, nodeCount } from '../../../core/mesh/mesh.ts';
import { refineUniformly, splitIntoHexahedra } from '../../../core/mesh/refinement/refine.ts';
import { interpolate } from '../../../core/mesh/refinement/subdivide.ts';
import { listAt } from '../../../core/support/arrays.ts';
import { seededRandom } from '../../../core/support/random.ts';
import { meshOfCells, pointsOf, SOLIDS } from '../../helpers/cell-meshes.ts';

const sizeOf = (mesh: Mesh) =>
  mesh.elementIds.reduce((sum, _, element) => sum + elementSize(mesh, element), 0);

function shaken(mesh: Mesh, seed: number, amount: number): Mesh {
  const random = seededRandom(seed);
  return { ...mesh, coordinates: mesh.coordinates.map((x) => x + amount * (random() - 0.5)) };
}

function expectNoTwinNodes(mesh: Mesh) {
  const places = pointsOf(mesh).map((point) => point.map((x) => Math.round(x * 1e7)).join());
  expect(new Set(places).size).toBe(nodeCount(mesh));
  expect(new Set(mesh.elementNodes.items).size).toBe(nodeCount(mesh));
}

describe.each(SOLIDS)('solids of type %i', (code) => {
  const box = boxMesh(code, [2, 2, 1], [2, 2, 1]);

  test.each([1, 2, 3])(
    'a distorted mesh keeps its volume, its nodes and a closed inside (seed %i)',
    (seed) => {
      const coarse = shaken(box, seed, 0.08);
      const { mesh, parentOfElement } = refineUniformly(coarse);
      expect(elementCount(mesh)).toBe(8 * elementCount(coarse));
      expect(skinFaces(mesh).length).toBe(4 * skinFaces(coarse).length);
      expect(invertedElements(mesh)).toEqual([]);
      expect(mesh.coordinates.subarray(0, coarse.coordinates.length)).toEqual(coarse.coordinates);
      expect(mesh.nodeIds.subarray(0, nodeCount(coarse))).toEqual(coarse.nodeIds);
      expect(new Set(mesh.nodeIds).size).toBe(nodeCount(mesh));
      expectNoTwinNodes(mesh);
      const sizes = new Float64Array(elementCount(coarse));
      parentOfElement.forEach((parent, child) => (sizes[parent] += elementSize(mesh, child)));
      sizes.forEach((size, parent) => expect(size).toBeCloseTo(elementSize(coarse, parent), 6));
    },
  );

  test('the split into hexahedra keeps the volume and conforms', () => {
    const { mesh } = splitIntoHexahedra(box);
    expect(elementCount(mesh)).toBe(elementType(code).shape.cornerCount * elementCount(box));
    expect(new Set(mesh.elementTypes)).toEqual(new Set([360 + (code % 10)]));
    expect(sizeOf(mesh)).toBeCloseTo(4, 11);
    expect(invertedElements(mesh)).toEqual([]);
    expectNoTwinNodes(mesh);
    expect(skinFaces(mesh).length).toBe(
      [...mesh.surfaceGroups.values()].reduce((sum, { length }) => sum + length, 0),
    );
  });

  test('a new node lies amid the corners that it was born between', () => {
    const { mesh, birthCorners } = refineUniformly(box);
    const points = pointsOf(mesh);
    for (let node = nodeCount(box); node < nodeCount(mesh); node++) {
      for (const axis of [0, 1, 2]) {
        const around = Array.from(listAt(birthCorners, node), (corner) => points[corner][axis]);
        const [low, high] = [Math.min(...around), Math.max(...around)];
        if (low === high) expect(points[node][axis]).toBe(low);
        else expect(points[node][axis] > low && points[node][axis] < high).toBe(true);
      }
    }
  });
});

const PLAIN = ELEMENT_TYPES.filter(({ nodeCount, shape }) => nodeCount === shape.nodeCount);

describe.each(PLAIN.filter(({ code }) => code !== 301 && code !== 511))('type $code', ({ code, shape }) => {
  const corners = shape.linear.naturalCoordinates.map(([x, y = 0, z = 0]) => [
    2 * x + y,
    y + 0.3 * z,
    z + 0.2 * x,
  ]);
  const coarse = meshOfCells([[code, corners]]);

  test.each([refineUniformly, splitIntoHexahedra])(
    '%o interpolates polynomials of its order exactly',
    (refine) => {
      const random = seededRandom(code);
      const [a, b, c, d] = [random(), random(), random(), random()];
      const field = ([x, y, z]: number[]) => (a + b * x + c * y + d * z) ** (shape.linear === shape ? 1 : 2);
      const { mesh, interpolation } = refine(coarse);
      const values = interpolate(interpolation, Float64Array.from(pointsOf(coarse), field));
      pointsOf(mesh).forEach((point, node) => expect(values[node]).toBeCloseTo(field(point), 11));
      expect(interpolation.weights.every((weight) => Math.abs(weight) > 1e-6)).toBe(true);
      expect(sizeOf(mesh)).toBeCloseTo(sizeOf(coarse), 11);
      expectNoTwinNodes(mesh);
    },
  );
});

test('types with extra nodes are refused by name, and trusses stay whole', () => {
  const bar = meshOfCells([
    [
      301,
      [
        [0, 0, 0],
        [1, 0, 0],
      ],
    ],
  ]);
  expect(refineUniformly(bar).mesh.elementNodes).toEqual(bar.elementNodes);
  expect(() => refineUniformly({ ...bar, elementTypes: Uint16Array.of(641) })).toThrow(
    /element 1 is of type 641/,
  );
});

describe.each([1, 2])('a mixed mesh of order %i with collapsed bricks', (order) => {
  const [a, b, c, d] = [
    [0, 0, 0],
    [1, 0, 0],
    [1, 1, 0],
    [0, 1, 0],
  ];
  const up = ([x, y, z]: number[], by = 1) => [x, y, z + by];
  const [e, f, g, h] = [a, b, c, d].map((point) => up(point));
  const [apex, side, tip] = [
    [0.5, 0.5, 2],
    [2, 0.5, 0],
    [1.5, 0.5, 2],
  ];
  const coarse = meshOfCells([
    [360 + order, [a, b, c, d, e, f, g, h]],
    [360 + order, [e, f, g, h, apex, apex, apex, apex]],
    [360 + order, [b, side, c, c, f, up(side), g, g]],
    [350 + order, [up(b, -1), up(side, -1), up(c, -1), b, side, c]],
    [340 + order, [f, up(side), g, tip]],
    [360 + order, [f, g, apex, apex, tip, tip, tip, tip]],
    [740 + order, [a, b, f, e]],
    [610 + order, [a, b]],
  ]);

  test('conforms through two levels', () => {
    expect(invertedElements(coarse)).toEqual([]);
    const { mesh } = refineUniformly(refineUniformly(coarse).mesh);
    expect(skinFaces(mesh).length).toBe(16 * skinFaces(coarse).length);
    expect(invertedElements(mesh)).toEqual([]);
    expect(sizeOf(mesh)).toBeCloseTo(sizeOf(coarse), 10);
    expectNoTwinNodes(mesh);
  });
});

test('tetrahedra do not degenerate from level to level', () => {
  const worst = (mesh: Mesh) => {
    const points = pointsOf(mesh);
    return mesh.elementIds.reduce((least, _, element) => {
      const corners = Array.from(listAt(mesh.elementNodes, element), (node) => points[node]);
      const lengths = corners.flatMap((p) => corners.map((q) => Math.hypot(...p.map((x, k) => x - q[k]))));
      return Math.min(least, elementSize(mesh, element) / Math.max(...lengths) ** 3);
    }, Infinity);
  };
  for (const seed of [1, 2, 3, 4]) {
    const unit = meshOfCells([
      [
        341,
        [
          [0, 0, 0],
          [1, 0, 0],
          [0, 1, 0],
          [0, 0, 1],
        ],
      ],
    ]);
    let { mesh } = refineUniformly(shaken(unit, seed, 0.5));
    const first = worst(mesh);
    for (let level = 0; level < 3; level++) mesh = refineUniformly(mesh).mesh;
    expect(worst(mesh)).toBeGreaterThan(0.999 * first);
  }
});

test('261 tetrahedra are 8,352 hexahedra after the split and one level', () => {
  const cells = Array.from({ length: 261 }, (_, k): [number, number[][]] => [
    341,
    [
      [k, 0, 0],
      [k + 1, 0, 0],
      [k, 1, 0],
      [k, 0, 1],
    ],
  ]);
  expect(elementCount(refineUniformly(splitIntoHexahedra(meshOfCells(cells)).mesh).mesh)).toBe(8352);
});

test('new ids fill the gaps where the old ones reach the limit', () => {
  const line = meshOfCells([
    [
      611,
      [
        [0, 0, 0],
        [1, 0, 0],
      ],
    ],
  ]);
  const { mesh } = refineUniformly({ ...line, nodeIds: Int32Array.of(1, 2 ** 31 - 1) });
  expect([...mesh.nodeIds]).toEqual([1, 2 ** 31 - 1, 2]);
});
