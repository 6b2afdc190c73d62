import { describe, expect, it } from 'vitest';
import { qualityReport } from '../../core/cli/quality-report.ts';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { elementType } from '../../core/mesh/element-types.ts';
import { QUALITY_MEASURES } from '../../core/mesh/quality/measures.ts';
import { summariseQuality } from '../../core/mesh/quality/summary.ts';

function single(code, corners, nodes?) {
  const points = elementType(code).shape.nodeCorners.map((around) =>
    [0, 1, 2].map((axis) => around.reduce((sum, k) => sum + corners[k][axis], 0) / around.length),
  );
  return {
    coordinates: Float64Array.from(points.flat()),
    elementTypes: Uint16Array.of(code),
    elementNodes: {
      offsets: Int32Array.of(0, points.length),
      items: Int32Array.from(nodes ?? points.keys()),
    },
  };
}

const measured = (mesh) => QUALITY_MEASURES.map(({ of }) => of(mesh, 0));
const near = (values) => values.map((value) => expect.closeTo(value, 9));
const points = (text) => text.split(' ').map((word) => [...word].map(Number));
const raised = (base) => [...base, ...base.map(([x, y]) => [x, y, 1])];
const TRIANGLE = [...points('000 100'), [0.5, Math.sqrt(0.75), 0]];
const SQUARE = points('000 100 110 010');
const RHOMBOID = points('000 200 310 110');

describe('scaled Jacobian, aspect ratio and angles', () => {
  it.each([
    ['regular triangle', [231, 232, 731], TRIANGLE, [1, 1, 60, 60]],
    ['square', [241, 242, 743], SQUARE, [1, 1, 90, 90]],
    ['rhomboid', [241, 742], RHOMBOID, [Math.SQRT1_2, Math.SQRT2, 45, 135]],
    ['regular tetrahedron', [341, 342], points('000 110 011 101'), [1, 1, 60, 60]],
    ['corner of a cube', [341, 342], points('000 100 010 001'), [Math.SQRT1_2, Math.SQRT2, 45, 90]],
    ['mirrored tetrahedron', [341, 342], points('000 011 110 101'), [-1, 1, 60, 60]],
    ['regular wedge', [351, 352], raised(TRIANGLE), [1, 1, 60, 90]],
    ['cube', [361, 362], raised(SQUARE), [1, 1, 90, 90]],
    ['sheared brick', [361, 362], raised(RHOMBOID), [Math.SQRT1_2, 2, 45, 135]],
  ])('of a %s', (_, codes, corners, expected) => {
    for (const code of codes) expect(measured(single(code, corners))).toEqual(near(expected));
  });

  it('leave out the collapsed edges of a brick', () => {
    const wedge = single(361, raised(SQUARE), [0, 1, 2, 2, 4, 5, 6, 6]);
    expect(measured(wedge)).toEqual(near([Math.SQRT1_2, Math.SQRT2, 45, 90]));
  });

  it('see a mid-side node beyond the quarter point, and a re-entrant corner', () => {
    const mesh = single(242, SQUARE);
    mesh.coordinates[12] = 0.2;
    expect(measured(mesh)[0]).toBeLessThan(0);
    expect(measured(single(741, points('000 400 110 040')))[0]).toBeCloseTo(-0.8, 9);
  });
});

it('counts every element, and names the worst', () => {
  const mesh = boxMesh(361, [3, 1, 1], [3, 1, 1]);
  const coordinates = mesh.coordinates.map((value, k) => (k % 3 === 0 && value === 3 ? 9 : value));
  const summary = summariseQuality({ ...mesh, coordinates, elementIds: Int32Array.of(10, 20, 30) });
  expect(summary.measures.aspectRatio.worst[0]).toEqual({ id: 30, value: 7 });
  expect(summary.measures.aspectRatio.histogram.map(({ count }) => count)).toEqual([2, 0, 0, 0, 1, 0, 0]);
  expect(qualityReport(summary)).toContain('Aspect ratio: from 1 to 7, mean 3');
});
