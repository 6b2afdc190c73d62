import { partsOf } from '../boundary-hosts.ts';
import { type MeshGeometry, shapeOf } from '../mesh.ts';
import { perShape } from '../shapes/mapping.ts';
import type { Face, Shape } from '../shapes/shape.ts';
import { LINE2, LINE3 } from '../shapes/shapes.ts';

/** The faces or sides of a shape by their numbers, then a solid's edges, and last the whole. */
export const partsOfShape = perShape((shape): readonly Face[] => [
  ...partsOf(shape).map(
    ({ nodes }, part) => shape.faces[part] ?? { shape: nodes.length === 2 ? LINE2 : LINE3, nodes },
  ),
  { shape, nodes: shape.nodeCorners.map((_, local) => local) },
]);

export function wholePart(shape: Shape): number {
  return partsOfShape(shape).length - 1;
}

/** One integer for an edge, a face or the whole of an element. */
export function partKey(element: number, part: number): number {
  return 32 * element + part;
}

export function elementOfPart(key: number): number {
  return key >> 5;
}

export function partOfKey(key: number): number {
  return key & 31;
}

export function partAt(mesh: MeshGeometry, key: number): Face {
  return partsOfShape(shapeOf(mesh, elementOfPart(key)))[partOfKey(key)];
}

/** The nodes of a part, in the order of its shape. */
export function nodesOfPart(mesh: MeshGeometry, key: number): number[] {
  const { offsets, items } = mesh.elementNodes;
  const first = offsets[elementOfPart(key)];
  return partAt(mesh, key).nodes.map((local) => items[first + local]);
}

/** Sets `marks` to 1 at every node of these parts. */
export function markNodes(mesh: MeshGeometry, keys: Iterable<number>, marks: Uint8Array): void {
  const { offsets, items } = mesh.elementNodes;
  for (const key of keys) {
    const first = offsets[elementOfPart(key)];
    for (const local of partAt(mesh, key).nodes) marks[items[first + local]] = 1;
  }
}
