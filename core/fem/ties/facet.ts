import { add, cross, distance, norm, scale, subtract, unit, type Vec3, vec3At } from '../../geometry/vec3.ts';
import { gatherFace, type MeshGeometry } from '../../mesh/mesh.ts';
import type { Shape } from '../../mesh/shapes/shape.ts';

export function mean(points: readonly Vec3[]): Vec3 {
  return scale(
    points.reduce((sum, point) => add(sum, point)),
    1 / points.length,
  );
}

export function pointOf(mesh: MeshGeometry, node: number): Vec3 {
  return vec3At(mesh.coordinates, 3 * node);
}

/** A face of a solid, with the plane of its corners. */
export interface Facet {
  readonly key: number;
  readonly shape: Shape;
  readonly nodes: readonly number[];
  readonly points: readonly Vec3[];
  readonly centre: Vec3;
  /** Outward, of unit length. */
  readonly normal: Vec3;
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
  const twice = cross(subtract(corners[2], corners[0]), subtract(corners[3 % corners.length], corners[1]));
  const size = 2 * Math.max(...corners.map((corner) => distance(corner, centre)));
  return { key, shape, nodes, points, centre, normal: unit(twice), area: norm(twice) / 2, size };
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
