// Measures of an element's shape. They use the tangents of its edges at its corners, so that curved edges count.
import { length } from '../../geometry/vec3.ts';
import { label } from '../../support/i18n.ts';
import { MAX_ELEMENT_NODES } from '../element-types.ts';
import { elementCount, gather, type MeshGeometry, shapeOf } from '../mesh.ts';
import { perShape } from '../shapes/mapping.ts';
import type { Cell, Shape } from '../shapes/shape.ts';
import { sampleMapping } from './sample-points.ts';

export interface QualityMeasure {
  readonly name: string;
  readonly label: string;
  readonly worst: 'low' | 'high';
  /** Ascending limits between the bars of a histogram. */
  readonly limits: readonly number[];
  /** NaN for an element that has no such measure. */
  readonly of: (mesh: MeshGeometry, element: number) => number;
}

/** An edge as seen from one end: that corner, the other, and the mid-side node if there is one. */
type Spoke = readonly number[];

function spoke(shape: Shape, from: number, to: number): Spoke {
  return shape.linear === shape ? [from, to] : [from, to, shape.nodeAt([from, to])];
}

const spokesAtCorners = perShape((shape) =>
  Array.from({ length: shape.cornerCount }, (_, corner) =>
    shape.edges
      .filter(([a, b]) => a === corner || b === corner)
      .map(([a, b]) => spoke(shape, corner, a + b - corner)),
  ),
);

const x = new Float64Array(3 * MAX_ELEMENT_NODES);
const tangents = new Float64Array(9);

/** Writes the tangent into a row of `tangents`, and returns its length. */
function tangentOf(edge: Spoke, row: number): number {
  for (let axis = 0; axis < 3; axis++) {
    const chord = x[3 * edge[1] + axis] - x[3 * edge[0] + axis];
    tangents[3 * row + axis] =
      edge.length < 3 ? chord : 4 * (x[3 * edge[2] + axis] - x[3 * edge[0] + axis]) - chord;
  }
  return length(tangents[3 * row], tangents[3 * row + 1], tangents[3 * row + 2]);
}

/** Whether the element names one node at both ends: a pyramid or a wedge in the form of a brick. */
function isCollapsed(
  { elementNodes: { offsets, items } }: MeshGeometry,
  element: number,
  edge: Spoke,
): boolean {
  return items[offsets[element] + edge[0]] === items[offsets[element] + edge[1]];
}

/** Turns det J over the product of the tangents into 1 for the regular element. */
const REGULAR: Record<Cell, number> = {
  line: NaN,
  triangle: 2 / Math.sqrt(3),
  quadrilateral: 4,
  tetrahedron: Math.SQRT2,
  wedge: 4 / Math.sqrt(3),
  hexahedron: 8,
};

const meanNormal = new Float64Array(3);

/** 1 for the regular element, 0 for a flat one, and negative where it folds at a node or an integration point. */
export function scaledJacobian(mesh: MeshGeometry, element: number): number {
  const shape = shapeOf(mesh, element);
  if (shape.dimension < 2) return NaN;
  gather(mesh, element, mesh.coordinates, 3, x);
  const mapping = sampleMapping(shape);
  const c = mapping.cofactors;
  meanNormal.fill(0);
  for (let point = 0; shape.dimension === 2 && point < mapping.pointCount; point++) {
    mapping.map(point, x);
    for (let axis = 0; axis < 3; axis++) meanNormal[axis] += c[6 + axis];
  }
  const corners = spokesAtCorners(shape);
  let least = Infinity;
  let smallest = 0;
  let largest = 0;
  let size = 0;
  for (let point = 0; point < Math.max(mapping.pointCount, shape.cornerCount); point++) {
    if (point < mapping.pointCount) {
      size = mapping.map(point, x);
      if (meanNormal[0] * c[6] + meanNormal[1] * c[7] + meanNormal[2] * c[8] < 0) size = -size;
    }
    smallest = Math.min(smallest, size);
    largest = Math.max(largest, Math.abs(size));
    if (point >= shape.cornerCount) continue;
    let product = 1;
    for (const edge of corners[point]) product *= isCollapsed(mesh, element, edge) ? NaN : tangentOf(edge, 0);
    if (!Number.isNaN(product))
      least = Math.min(least, product > 0 ? (REGULAR[shape.cell] * size) / product : 0);
  }
  if (least === Infinity) return NaN;
  return least >= 0 && smallest < -1e-9 * largest ? smallest / largest : Math.max(-1, Math.min(1, least));
}

function gap(a: number, b: number): number {
  return length(x[3 * a] - x[3 * b], x[3 * a + 1] - x[3 * b + 1], x[3 * a + 2] - x[3 * b + 2]);
}

/** The longest edge over the shortest. */
function aspectRatio(mesh: MeshGeometry, element: number): number {
  const shape = shapeOf(mesh, element);
  if (shape.dimension < 2) return NaN;
  gather(mesh, element, mesh.coordinates, 3, x);
  let longest = 0;
  let shortest = Infinity;
  for (const edge of shape.edges) {
    if (isCollapsed(mesh, element, edge)) continue;
    const span = edge.length < 3 ? gap(edge[0], edge[1]) : gap(edge[0], edge[2]) + gap(edge[2], edge[1]);
    longest = Math.max(longest, span);
    shortest = Math.min(shortest, span);
  }
  return shortest > 0 ? longest / shortest : Number.MAX_VALUE;
}

/** The sides of each face in turn, each as seen from its start and from its end. */
const sidesOfFaces = perShape((shape) => {
  const loops =
    shape.dimension === 3 ? shape.linear.faces.map(({ nodes }) => nodes) : [shape.linear.nodeCorners.flat()];
  return loops.map((loop) =>
    loop.map((from, k) => {
      const to = loop[(k + 1) % loop.length];
      return { forward: spoke(shape, from, to), backward: spoke(shape, to, from) };
    }),
  );
});

/** In degrees, between neighbouring sides of any face. */
function extremeAngle(mesh: MeshGeometry, element: number, pick: (a: number, b: number) => number): number {
  const shape = shapeOf(mesh, element);
  if (shape.dimension < 2) return NaN;
  gather(mesh, element, mesh.coordinates, 3, x);
  let extreme = NaN;
  for (const sides of sidesOfFaces(shape)) {
    let count = 0;
    for (const { forward } of sides) if (!isCollapsed(mesh, element, forward)) count++;
    for (let k = 0; count > 2 && k < sides.length; k++) {
      if (isCollapsed(mesh, element, sides[k].forward)) continue;
      let next = (k + 1) % sides.length;
      if (isCollapsed(mesh, element, sides[next].forward)) next = (next + 1) % sides.length;
      const product = tangentOf(sides[k].backward, 0) * tangentOf(sides[next].forward, 1);
      const dot = tangents[0] * tangents[3] + tangents[1] * tangents[4] + tangents[2] * tangents[5];
      const angle = product > 0 ? (180 / Math.PI) * Math.acos(Math.max(-1, Math.min(1, dot / product))) : 0;
      extreme = Number.isNaN(extreme) ? angle : pick(extreme, angle);
    }
  }
  return extreme;
}

export const QUALITY_MEASURES: readonly QualityMeasure[] = [
  {
    name: 'scaledJacobian',
    label: label('Scaled Jacobian'),
    worst: 'low',
    limits: [0, 0.1, 0.2, 0.4, 0.6, 0.8],
    of: scaledJacobian,
  },
  {
    name: 'aspectRatio',
    label: label('Aspect ratio'),
    worst: 'high',
    limits: [1.5, 2, 3, 5, 10, 100],
    of: aspectRatio,
  },
  {
    name: 'smallestAngle',
    label: label('Smallest angle'),
    worst: 'low',
    limits: [5, 10, 20, 30, 45, 60],
    of: (mesh, element) => extremeAngle(mesh, element, Math.min),
  },
  {
    name: 'largestAngle',
    label: label('Largest angle'),
    worst: 'high',
    limits: [75, 100, 120, 135, 150, 170],
    of: (mesh, element) => extremeAngle(mesh, element, Math.max),
  },
];

/** One value for each element. */
export function measureElements(mesh: MeshGeometry, measure: QualityMeasure): Float64Array {
  const values = new Float64Array(elementCount(mesh));
  for (let element = 0; element < values.length; element++) values[element] = measure.of(mesh, element);
  return values;
}
