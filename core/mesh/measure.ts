import { MAX_ELEMENT_NODES } from './element-types.ts';
import { elementCount, gather, gatherFace, type MeshGeometry, shapeOf } from './mesh.ts';
import { Mapping, perShape, standardMapping } from './shapes/mapping.ts';
import { gaussQuadrature } from './shapes/quadrature.ts';

export interface Bounds {
  readonly min: [number, number, number];
  readonly max: [number, number, number];
}

export function boundsOf(coordinates: Float64Array): Bounds {
  const min: Bounds['min'] = [Infinity, Infinity, Infinity];
  const max: Bounds['max'] = [-Infinity, -Infinity, -Infinity];
  for (let k = 0; k < coordinates.length; k += 3) {
    for (let axis = 0; axis < 3; axis++) {
      min[axis] = Math.min(min[axis], coordinates[k + axis]);
      max[axis] = Math.max(max[axis], coordinates[k + axis]);
    }
  }
  return { min, max };
}

const exactMapping = perShape((shape) =>
  shape.linear === shape ? standardMapping(shape) : new Mapping(shape, gaussQuadrature(shape, 3)),
);

const x = new Float64Array(3 * MAX_ELEMENT_NODES);

/** The volume, area or length of an element. An inverted solid's is negative. */
export function elementSize(mesh: MeshGeometry, element: number): number {
  const mapping = exactMapping(shapeOf(mesh, element));
  gather(mesh, element, mesh.coordinates, 3, x);
  let size = 0;
  for (let point = 0; point < mapping.pointCount; point++)
    size += mapping.weights[point] * mapping.map(point, x);
  return size;
}

/** A determinant below this share of the cube of the longest tangent is rounding noise: the element is flat. */
const FLAT = 1e-13;

/** Whether a solid's Jacobian fails to be positive at one of its integration points. */
export function isInverted(mesh: MeshGeometry, element: number): boolean {
  const mapping = standardMapping(shapeOf(mesh, element));
  if (mapping.shape.dimension < 3) return false;
  gather(mesh, element, mesh.coordinates, 3, x);
  for (let point = 0; point < mapping.pointCount; point++) {
    const determinant = mapping.map(point, x);
    let longest = 0;
    for (let k = 0; k < 9; k++) longest = Math.max(longest, Math.abs(mapping.jacobian[k]));
    if (!(determinant > FLAT * longest * longest * longest)) return true;
  }
  return false;
}

export function invertedElements(mesh: MeshGeometry): number[] {
  const inverted: number[] = [];
  for (let element = 0; element < elementCount(mesh); element++) {
    if (isInverted(mesh, element)) inverted.push(element);
  }
  return inverted;
}

/** ∫ N dA over some faces, for each of their nodes: its share of a uniform traction. */
export function nodalAreas(mesh: MeshGeometry, faces: Iterable<number>): Map<number, number> {
  const areas = new Map<number, number>();
  const nodes = new Int32Array(MAX_ELEMENT_NODES);
  for (const key of faces) {
    const mapping = exactMapping(gatherFace(mesh, key, nodes, x));
    for (let point = 0; point < mapping.pointCount; point++) {
      const area = mapping.weights[point] * mapping.map(point, x);
      mapping.values[point].forEach((value, a) =>
        areas.set(nodes[a], (areas.get(nodes[a]) ?? 0) + value * area),
      );
    }
  }
  return areas;
}
