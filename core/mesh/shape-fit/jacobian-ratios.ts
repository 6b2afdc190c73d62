import { MAX_ELEMENT_NODES } from '../element-types.ts';
import { gather, shapeOf } from '../mesh.ts';
import { sampleMapping } from '../quality/sample-points.ts';
import type { Level } from './level.ts';

const MOST_POINTS = 64;
/** Below this share of the element's largest, a Jacobian belongs to a collapsed corner. */
const COLLAPSED = 1e-9;

const local = new Float64Array(3 * MAX_ELEMENT_NODES);
const before = new Float64Array(MOST_POINTS);
const normals = new Float64Array(3 * MOST_POINTS);

/** Takes the ratio at a point, and its gradient by the position of the node that was asked about. */
export type RatioVisitor = (ratio: number, gx: number, gy: number, gz: number) => void;

/**
 * The least ratio of an element's Jacobian to what it was unfitted, over its nodes and integration points. A surface
 * element's is taken along its unfitted normal, so that a fold shows. `visit` is called for solids only.
 */
export function leastRatio({ mesh, x }: Level, element: number, node = -1, visit?: RatioVisitor): number {
  const shape = shapeOf(mesh, element);
  if (shape.dimension < 2) return 1;
  const mapping = sampleMapping(shape);
  const c = mapping.cofactors;
  gather(mesh, element, mesh.coordinates, 3, local);
  let largest = 0;
  for (let point = 0; point < mapping.pointCount; point++) {
    before[point] = mapping.map(point, local);
    if (Math.abs(before[point]) > Math.abs(largest)) largest = before[point];
    for (let axis = 0; axis < 3; axis++) normals[3 * point + axis] = c[6 + axis] / before[point];
  }

  gather(mesh, element, x, 3, local);
  const { offsets, items } = mesh.elementNodes;
  let least = Infinity;
  for (let point = 0; point < mapping.pointCount; point++) {
    if (!(Math.abs(before[point] / largest) > COLLAPSED)) continue;
    let size = mapping.map(point, local);
    if (shape.dimension === 2)
      size = c[6] * normals[3 * point] + c[7] * normals[3 * point + 1] + c[8] * normals[3 * point + 2];
    // Where the element was folded already, the ratio counts from 1 and rises as the fold opens.
    const unit = Math.sign(largest) * Math.abs(before[point]);
    const ratio = 1 + (size - before[point]) / unit;
    least = Math.min(least, ratio);
    if (!visit || shape.dimension < 3) continue;
    let d0 = 0;
    let d1 = 0;
    let d2 = 0;
    for (let a = 0; a < shape.nodeCount; a++) {
      if (items[offsets[element] + a] !== node) continue;
      d0 += mapping.derivatives[point][3 * a] / unit;
      d1 += mapping.derivatives[point][3 * a + 1] / unit;
      d2 += mapping.derivatives[point][3 * a + 2] / unit;
    }
    visit(
      ratio,
      d0 * c[0] + d1 * c[3] + d2 * c[6],
      d0 * c[1] + d1 * c[4] + d2 * c[7],
      d0 * c[2] + d1 * c[5] + d2 * c[8],
    );
  }
  return least;
}
