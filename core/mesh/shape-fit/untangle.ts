// Opens the elements that fitting has squeezed, by moving nodes only where they are free to go.
import { GrowableArray } from '../../support/arrays.ts';
import { shapeOf } from '../mesh.ts';
import { INSIDE, ON_FACE } from './attachments.ts';
import { leastRatio, type RatioVisitor } from './jacobian-ratios.ts';
import { elementsAround, type Level, movableNodesOf, readPoint, writePoint } from './level.ts';

/** Ratios of the Jacobian to its unfitted value: below the first an element is worked on, towards the second. */
const SQUEEZED = 0.25;
const AIM = 0.5;
const MOST_SWEEPS = 40;

/** A Jacobian is linear in any one node. Each row is a ratio and its gradient. */
const rows = new GrowableArray(Float64Array);
const addRow: RatioVisitor = (ratio, gx, gy, gz) => {
  rows.push(ratio);
  rows.push(gx);
  rows.push(gy);
  rows.push(gz);
};
const point = new Float64Array(6);
const step = new Float64Array(3);
const descent = new Float64Array(3);

function slopeAlong(row: number, direction: Float64Array): number {
  const { values } = rows;
  return values[row + 1] * direction[0] + values[row + 2] * direction[1] + values[row + 3] * direction[2];
}

function shortfall(row: number): number {
  return Math.max(0, AIM - rows.values[row] - slopeAlong(row, step));
}

function penalty(): number {
  let sum = 0;
  for (let row = 0; row < rows.length; row += 4) sum += shortfall(row) ** 2;
  return sum;
}

/** Steepest descent on the squared shortfalls, at right angles to the normal in `point`. */
function descend(): void {
  for (let iteration = 0; iteration < 4; iteration++) {
    descent.fill(0);
    for (let row = 0; row < rows.length; row += 4) {
      const short = shortfall(row);
      for (let axis = 0; axis < 3; axis++) descent[axis] += short * rows.values[row + 1 + axis];
    }
    const outward = descent[0] * point[3] + descent[1] * point[4] + descent[2] * point[5];
    for (let axis = 0; axis < 3; axis++) descent[axis] -= outward * point[3 + axis];
    let curvature = 0;
    for (let row = 0; row < rows.length; row += 4)
      if (shortfall(row) > 0) curvature += slopeAlong(row, descent) ** 2;
    if (!(curvature > 0)) return;
    const reach = (descent[0] ** 2 + descent[1] ** 2 + descent[2] ** 2) / curvature;
    for (let axis = 0; axis < 3; axis++) step[axis] += reach * descent[axis];
  }
}

function relax(level: Level, node: number): boolean {
  const { mesh, x, ranks, elementsAt } = level;
  const support = level.supportOf(node);
  if (ranks[node] !== INSIDE && (ranks[node] !== ON_FACE || !support)) return false;
  rows.length = 0;
  for (let k = elementsAt.offsets[node]; k < elementsAt.offsets[node + 1]; k++) {
    if (shapeOf(mesh, elementsAt.items[k]).dimension < 3) return false;
    leastRatio(level, elementsAt.items[k], node, addRow);
  }
  step.fill(0);
  const before = penalty();
  readPoint(x, node, point.fill(0));
  support?.place(point);
  descend();
  for (let attempt = 0; attempt < 4; attempt++) {
    for (let axis = 0; axis < 3; axis++) point[axis] = x[3 * node + axis] + step[axis];
    support?.place(point);
    for (let axis = 0; axis < 3; axis++) step[axis] = point[axis] - x[3 * node + axis];
    if (penalty() < 0.999 * before) {
      writePoint(x, node, point);
      return true;
    }
    for (let axis = 0; axis < 3; axis++) step[axis] /= 2;
  }
  return false;
}

/** Returns those of the elements, or of their neighbours, that are still squeezed. */
export function untangle(level: Level, elements: readonly number[]): number[] {
  const isSqueezed = (element: number): boolean => !(leastRatio(level, element) >= SQUEEZED);
  let squeezed = elements.filter(isSqueezed);
  for (let sweep = 0; sweep < MOST_SWEEPS && squeezed.length > 0; sweep++) {
    const moved = movableNodesOf(level, squeezed).filter((node) => relax(level, node));
    if (moved.length === 0) break;
    squeezed = [...new Set([...squeezed, ...elementsAround(level, moved)])].filter(isSqueezed);
  }
  return squeezed;
}
