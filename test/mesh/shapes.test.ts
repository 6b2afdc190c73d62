import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { skinFaces } from '../../core/mesh/face-neighbours.ts';
import { IdIndex } from '../../core/mesh/id-index.ts';
import { elementSize, invertedElements } from '../../core/mesh/measure.ts';
import { gatherFace } from '../../core/mesh/mesh.ts';
import { standardMapping } from '../../core/mesh/shapes/mapping.ts';
import { gaussQuadrature, standardQuadrature } from '../../core/mesh/shapes/quadrature.ts';
import { SHAPES, TET10 } from '../../core/mesh/shapes/shapes.ts';

const CELL_SIZES = {
  line: 2,
  triangle: 1 / 2,
  quadrilateral: 4,
  tetrahedron: 1 / 6,
  wedge: 1,
  hexahedron: 8,
};
const sum = (values) => values.reduce((a, b) => a + b, 0);

describe.each(SHAPES)('$name', (shape) => {
  const at = (point) => {
    const values = new Float64Array(shape.nodeCount);
    const derivatives = new Float64Array(3 * shape.nodeCount);
    shape.evaluate(point, values, derivatives);
    return { values, derivatives };
  };

  test('each function is 1 at its node and 0 at the others', () => {
    shape.naturalCoordinates.forEach((node, a) => {
      at(node).values.forEach((value, b) => expect(value).toBeCloseTo(a === b ? 1 : 0, 13));
    });
  });

  test('the derivatives match differences', () => {
    const point = [0.21, 0.13, 0.34];
    for (let axis = 0; axis < shape.dimension; axis++) {
      const [below, above] = [-1e-6, 1e-6].map((step) => at(point.with(axis, point[axis] + step)).values);
      below.forEach((_, a) => {
        expect(at(point).derivatives[3 * a + axis]).toBeCloseTo((above[a] - below[a]) / 2e-6, 8);
      });
    }
  });

  test('the weights add up to the size of the cell', () => {
    for (const rule of [standardQuadrature(shape), gaussQuadrature(shape, 3)]) {
      expect(sum(rule.map(({ weight }) => weight))).toBeCloseTo(CELL_SIZES[shape.cell], 13);
    }
  });
});

test('the tetrahedron rules integrate monomials to a! b! c! / (a + b + c + 3)!', () => {
  const integral = (rule, f) => sum(rule.map(({ point, weight }) => weight * f(...point)));
  expect(integral(standardQuadrature(TET10), (x, y) => x * y)).toBeCloseTo(1 / 120, 15);
  expect(integral(gaussQuadrature(TET10, 3), (x, y, z) => x * y * z)).toBeCloseTo(1 / 720, 15);
});

test.each([341, 342, 351, 352, 361, 362])(
  'a box of %i has its volume, and a skin that faces outward',
  (type) => {
    const mesh = boxMesh(type, [2, 3, 4], [2, 3, 2]);
    expect(invertedElements(mesh)).toEqual([]);
    expect(sum(Array.from(mesh.elementIds, (_, element) => elementSize(mesh, element)))).toBeCloseTo(24, 11);
    // By the divergence theorem, the flux of the position through the skin is three times the volume.
    const [nodes, x] = [new Int32Array(8), new Float64Array(24)];
    let flux = 0;
    for (const key of skinFaces(mesh)) {
      const mapping = standardMapping(gatherFace(mesh, key, nodes, x));
      mapping.weights.forEach((weight, point) => {
        mapping.map(point, x);
        flux +=
          weight * sum([0, 1, 2].map((i) => mapping.cofactors[6 + i] * mapping.interpolate(point, x, 3, i)));
      });
    }
    expect(flux).toBeCloseTo(72, 11);
    expect(sum([...mesh.surfaceGroups.values()].map((faces) => faces.length))).toBe(skinFaces(mesh).length);
  },
);

test('ids with any gaps are found again', () => {
  fc.assert(
    fc.property(
      fc.uniqueArray(fc.integer({ min: 1, max: 2 ** 31 - 1 }), { maxLength: 500, size: 'max' }),
      (ids) => {
        const index = IdIndex.of(Int32Array.from(ids));
        expect(ids.map((id) => index.get(id))).toEqual(ids.map((_, k) => k));
        expect(index.get(0)).toBe(-1);
      },
    ),
    { seed: 1 },
  );
});
