// Finds the element that holds a point, and the values of its shape functions there.
import { add, dot, length, subtract, type Vec3 } from '../../geometry/vec3.ts';
import { factoriseCholesky, solveCholesky } from '../../linalg/dense/cholesky.ts';
import { MAX_ELEMENT_NODES } from '../element-types.ts';
import { elementCount, gather, type MeshGeometry, shapeOf } from '../mesh.ts';
import type { Shape } from '../shapes/shape.ts';

/** A place in a mesh: a nodal field's value there is the weighted sum over these nodes. */
export interface Location {
  readonly element: number;
  readonly nodes: Int32Array;
  readonly weights: Float64Array;
}

/** A point this far outside an element, over its radius, is taken to its border: faces only approach a curved part. */
const REACH = 0.01;
/** A curved element may bulge beyond the ball around its nodes. */
const BULGE = 1.25;
const CONVERGED = 1e-11;
const MAX_ITERATIONS = 25;

interface Ball {
  readonly element: number;
  readonly centre: Vec3;
  readonly radius: number;
}

const x = new Float64Array(3 * MAX_ELEMENT_NODES);
const values = new Float64Array(MAX_ELEMENT_NODES);
const derivatives = new Float64Array(3 * MAX_ELEMENT_NODES);
const tangents = new Float64Array(9);
const metric = new Float64Array(9);
const gap = new Float64Array(3);
const step = new Float64Array(3);
const natural = new Float64Array(3);

/** The elements that may meet a segment. */
function ballsNear(mesh: MeshGeometry, from: Vec3, to: Vec3): Ball[] {
  const along = subtract(to, from);
  const squaredLength = dot(along, along) || 1;
  const balls: Ball[] = [];
  for (let element = 0; element < elementCount(mesh); element++) {
    const count = shapeOf(mesh, element).nodeCount;
    gather(mesh, element, mesh.coordinates, 3, x);
    let cx = 0;
    let cy = 0;
    let cz = 0;
    for (let k = 0; k < 3 * count; k += 3) {
      cx += x[k] / count;
      cy += x[k + 1] / count;
      cz += x[k + 2] / count;
    }
    let radius = 0;
    for (let k = 0; k < 3 * count; k += 3)
      radius = Math.max(radius, length(x[k] - cx, x[k + 1] - cy, x[k + 2] - cz));
    const dx = cx - from[0];
    const dy = cy - from[1];
    const dz = cz - from[2];
    const share = Math.min(1, Math.max(0, (dx * along[0] + dy * along[1] + dz * along[2]) / squaredLength));
    if (length(dx - share * along[0], dy - share * along[1], dz - share * along[2]) <= BULGE * radius)
      balls.push({ element, centre: [cx, cy, cz], radius });
  }
  return balls;
}

/** Maps `natural` onto the element in `x`. Leaves the tangents and the gap to the point, and returns its length. */
function measureGap(shape: Shape, point: Vec3): number {
  shape.evaluate(natural, values, derivatives);
  gap.fill(0);
  tangents.fill(0);
  for (let a = 0; a < shape.nodeCount; a++) {
    for (let j = 0; j < 3; j++) {
      const offset = x[3 * a + j] - point[j];
      gap[j] -= values[a] * offset;
      for (let i = 0; i < shape.dimension; i++) tangents[3 * i + j] += derivatives[3 * a + i] * offset;
    }
  }
  return length(gap[0], gap[1], gap[2]);
}

/** Brings `natural` into the reference cell. The axes of a simplex come first, and the others run from -1 to 1. */
function clampToCell({ cell, dimension }: Shape): void {
  const simplexAxes = cell === 'tetrahedron' ? 3 : cell === 'triangle' || cell === 'wedge' ? 2 : 0;
  let sum = 0;
  for (let i = 0; i < simplexAxes; i++) sum += natural[i] = Math.max(0, natural[i]);
  for (let i = 0; sum > 1 && i < simplexAxes; i++) natural[i] /= sum;
  for (let i = simplexAxes; i < dimension; i++) natural[i] = Math.min(1, Math.max(-1, natural[i]));
}

/** Gauss and Newton's method, which also serves shells and beams. Returns how far outside the point lies. */
function invertMapping(shape: Shape, point: Vec3): number {
  const { dimension, cornerCount, naturalCoordinates } = shape;
  natural.fill(0);
  for (let a = 0; a < cornerCount; a++)
    for (let i = 0; i < dimension; i++) natural[i] += naturalCoordinates[a][i] / cornerCount;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    measureGap(shape, point);
    metric.fill(0);
    step.fill(0);
    for (let i = 0; i < dimension; i++) {
      for (let j = 0; j < 3; j++) {
        step[i] += tangents[3 * i + j] * gap[j];
        for (let k = 0; k < dimension; k++)
          metric[dimension * i + k] += tangents[3 * i + j] * tangents[3 * k + j];
      }
    }
    if (factoriseCholesky(metric, dimension) >= 0) break;
    solveCholesky(metric, dimension, step, 0);
    const stride = length(step[0], step[1], step[2]);
    for (let i = 0; i < dimension; i++) natural[i] += step[i] / Math.max(1, stride);
    if (stride < CONVERGED) break;
  }
  clampToCell(shape);
  return measureGap(shape, point);
}

function locateAmong(mesh: MeshGeometry, balls: readonly Ball[], point: Vec3): Location | undefined {
  let best: Location | undefined;
  let nearest = Infinity;
  for (const { element, centre, radius } of balls) {
    if (length(point[0] - centre[0], point[1] - centre[1], point[2] - centre[2]) > BULGE * radius) continue;
    const shape = shapeOf(mesh, element);
    gather(mesh, element, mesh.coordinates, 3, x);
    const outside = invertMapping(shape, point);
    if (!(outside < nearest && outside <= REACH * radius)) continue;
    nearest = outside;
    const first = mesh.elementNodes.offsets[element];
    const nodes = mesh.elementNodes.items.slice(first, first + shape.nodeCount);
    best = { element, nodes, weights: values.slice(0, shape.nodeCount) };
    if (outside <= CONVERGED * radius) break;
  }
  return best;
}

export function locatePoint(mesh: MeshGeometry, point: Vec3): Location | undefined {
  return locateAmong(mesh, ballsNear(mesh, point, point), point);
}

/** Evenly spaced points, the two ends among them. One that lies outside the mesh has no location. */
export function locateAlong(
  mesh: MeshGeometry,
  from: Vec3,
  to: Vec3,
  count: number,
): (Location | undefined)[] {
  const balls = ballsNear(mesh, from, to);
  const along = subtract(to, from);
  return Array.from({ length: count }, (_, k) => locateAmong(mesh, balls, add(from, along, k / (count - 1))));
}

/** A node, in the first element that has it. */
export function locateNode({ elementNodes }: MeshGeometry, node: number): Location | undefined {
  const at = elementNodes.items.indexOf(node);
  if (at < 0) return undefined;
  const element = elementNodes.offsets.findLastIndex((offset) => offset <= at);
  return { element, nodes: Int32Array.of(node), weights: Float64Array.of(1) };
}

/** The middle of an element's reference cell. */
export function locateCentre(mesh: MeshGeometry, element: number): Location {
  const shape = shapeOf(mesh, element);
  const first = mesh.elementNodes.offsets[element];
  const nodes = mesh.elementNodes.items.slice(first, first + shape.nodeCount);
  return { element, nodes, weights: weightsAmid(shape, [...Array(shape.cornerCount).keys()]) };
}

/** The shape functions at the mean of some local nodes' natural coordinates. */
export function weightsAmid(shape: Shape, localNodes: readonly number[]): Float64Array {
  const mean = Array.from({ length: shape.dimension }, (_, axis) =>
    localNodes.reduce((sum, a) => sum + shape.naturalCoordinates[a][axis] / localNodes.length, 0),
  );
  const weights = new Float64Array(shape.nodeCount);
  shape.evaluate(mean, weights);
  return weights;
}

/** Each component of a nodal field that has `width` of them. */
export function interpolate({ nodes, weights }: Location, field: Float64Array, width: number): Float64Array {
  const sums = new Float64Array(width);
  for (let a = 0; a < nodes.length; a++)
    for (let k = 0; k < width; k++) sums[k] += weights[a] * field[width * nodes[a] + k];
  return sums;
}
