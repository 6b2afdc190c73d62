import { gatherFace, type MeshGeometry } from '../../mesh/mesh.ts';
import type { Shape } from '../../mesh/shapes/shape.ts';

export type Vector = readonly number[];

export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export function unit(a: Vector): Vector {
  const length = Math.hypot(...a);
  return a.map((component) => component / length);
}

export function mean(points: readonly Vector[]): Vector {
  return [0, 1, 2].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
}

export function pointOf(mesh: MeshGeometry, node: number): Vector {
  return [...mesh.coordinates.subarray(3 * node, 3 * node + 3)];
}

/** A face of a solid, with the plane of its corners. */
export interface Facet {
  readonly key: number;
  readonly shape: Shape;
  readonly nodes: readonly number[];
  readonly points: readonly Vector[];
  readonly centre: Vector;
  /** Outward, of unit length. */
  readonly normal: Vector;
  readonly area: number;
  /** Twice the distance from the centre to the farthest corner. */
  readonly size: number;
}

const faceNodes = new Int32Array(9);
const x = new Float64Array(27);

export function facetOf(mesh: MeshGeometry, key: number): Facet {
  const shape = gatherFace(mesh, key, faceNodes, x);
  const nodes = [...faceNodes.subarray(0, shape.nodeCount)];
  const points = nodes.map((node) => pointOf(mesh, node));
  const corners = points.slice(0, shape.cornerCount);
  const centre = mean(corners);
  // Twice the area vector is the cross product of the diagonals; a triangle's fourth corner is its first.
  const twice = cross(minus(corners[2], corners[0]), minus(corners[3 % corners.length], corners[1]));
  const size = 2 * Math.max(...corners.map((corner) => Math.hypot(...minus(corner, centre))));
  return { key, shape, nodes, points, centre, normal: unit(twice), area: Math.hypot(...twice) / 2, size };
}

/** The facets at each node. */
export function facetsByNode<Item extends { readonly facet: Facet }>(
  items: readonly Item[],
): Map<number, Item[]> {
  const result = new Map<number, Item[]>();
  for (const item of items) {
    for (const node of item.facet.nodes) result.set(node, [...(result.get(node) ?? []), item]);
  }
  return result;
}
