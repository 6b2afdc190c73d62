import type { Lists } from '../support/arrays.ts';
import { elementType } from './element-types.ts';
import type { Shape } from './shapes/shape.ts';

/** Members by name. A name keeps the user's letter case, and is found in any: see `groups.ts`. */
export type Groups = ReadonlyMap<string, Int32Array>;

/** Nodes and elements without their groups: all that the numerics read. */
export interface MeshGeometry {
  /** x, y and z of each node. */
  readonly coordinates: Float64Array;
  /** FrontISTR's type number of each element. */
  readonly elementTypes: Uint16Array;
  /** The nodes of each element, in the order of FrontISTR's mesh file. */
  readonly elementNodes: Lists;
}

/**
 * Plain data, never changed once built. Everything refers to nodes and elements by index from 0; the user's ids
 * are for files and messages.
 */
export interface Mesh extends MeshGeometry {
  readonly nodeIds: Int32Array;
  readonly elementIds: Int32Array;
  /** Ascending node indices. The group ALL is implied, here and among the element groups. */
  readonly nodeGroups: Groups;
  /** Ascending element indices. */
  readonly elementGroups: Groups;
  /** Ascending face keys; see {@link faceKey}. */
  readonly surfaceGroups: Groups;
}

/** One integer for a face of an element. Faces count from 0: FrontISTR's face 1 is face 0. */
export function faceKey(element: number, face: number): number {
  return 8 * element + face;
}

export function elementOfKey(key: number): number {
  return key >> 3;
}

export function faceOfKey(key: number): number {
  return key & 7;
}

export function nodeCount(mesh: MeshGeometry): number {
  return mesh.coordinates.length / 3;
}

export function elementCount(mesh: MeshGeometry): number {
  return mesh.elementTypes.length;
}

export function shapeOf(mesh: MeshGeometry, element: number): Shape {
  return elementType(mesh.elementTypes[element]).shape;
}

/** Copies a nodal field, of `width` components, at the nodes of one element. */
export function gather(
  mesh: MeshGeometry,
  element: number,
  field: Float64Array,
  width: number,
  local: Float64Array,
): void {
  const { offsets, items } = mesh.elementNodes;
  for (let k = offsets[element], at = 0; k < offsets[element + 1]; k++) {
    const first = width * items[k];
    for (let component = 0; component < width; component++) local[at++] = field[first + component];
  }
}

/** Writes the nodes and the coordinates of one face, in the order of its shape, and returns that shape. */
export function gatherFace(mesh: MeshGeometry, key: number, nodes: Int32Array, x: Float64Array): Shape {
  const element = elementOfKey(key);
  const face = shapeOf(mesh, element).faces[faceOfKey(key)];
  const first = mesh.elementNodes.offsets[element];
  for (let a = 0; a < face.nodes.length; a++) {
    nodes[a] = mesh.elementNodes.items[first + face.nodes[a]];
    for (let axis = 0; axis < 3; axis++) x[3 * a + axis] = mesh.coordinates[3 * nodes[a] + axis];
  }
  return face.shape;
}
