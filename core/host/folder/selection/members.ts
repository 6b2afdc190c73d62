// Sets of nodes, faces and elements, and how one kind is turned into another.
import { elementType } from '../../../mesh/element-types.ts';
import type { GroupKind } from '../../../mesh/mesh-builder.ts';
import {
  elementCount,
  elementOfKey,
  faceOfKey,
  type Mesh,
  type MeshGeometry,
  nodeCount,
  shapeOf,
} from '../../../mesh/mesh.ts';
import { GrowableArray, sortedUnique } from '../../../support/arrays.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { Surface } from '../../api/surface.ts';

export interface Members {
  readonly kind: GroupKind;
  /** Ascending indices, or face keys. */
  readonly members: Int32Array;
}

export function indicesWhere(count: number, isMember: (index: number) => unknown): Int32Array {
  const members = new GrowableArray(Int32Array);
  for (let index = 0; index < count; index++) if (isMember(index)) members.push(index);
  return members.toArray();
}

export function marksOf(count: number, members: Int32Array): Uint8Array {
  const marks = new Uint8Array(count);
  for (const member of members) marks[member] = 1;
  return marks;
}

/** Whether all the nodes of an element, or all of these local ones, are marked. */
function isCovered(
  mesh: MeshGeometry,
  marks: Uint8Array,
  element: number,
  local?: readonly number[],
): boolean {
  const { offsets, items } = mesh.elementNodes;
  const count = local?.length ?? offsets[element + 1] - offsets[element];
  for (let a = 0; a < count; a++) if (!marks[items[offsets[element] + (local ? local[a] : a)]]) return false;
  return true;
}

/** Nothing for a shell or a plane element, whose drawn face is the whole of it. */
function localNodesOf(mesh: MeshGeometry, key: number): readonly number[] | undefined {
  const shape = shapeOf(mesh, elementOfKey(key));
  return shape.dimension === 3 ? shape.faces[faceOfKey(key)].nodes : undefined;
}

export function nodesIn(mesh: MeshGeometry, { kind, members }: Members): Int32Array {
  if (kind === 'node') return members;
  const { offsets, items } = mesh.elementNodes;
  const marks = new Uint8Array(nodeCount(mesh));
  for (const member of members) {
    const element = kind === 'surface' ? elementOfKey(member) : member;
    const local = kind === 'surface' ? localNodesOf(mesh, member) : undefined;
    const count = local?.length ?? offsets[element + 1] - offsets[element];
    for (let a = 0; a < count; a++) marks[items[offsets[element] + (local ? local[a] : a)]] = 1;
  }
  return indicesWhere(marks.length, (node) => marks[node]);
}

/** The owners of faces; of nodes, the elements that have no others. */
export function elementsIn(mesh: MeshGeometry, { kind, members }: Members): Int32Array {
  if (kind === 'element') return members;
  if (kind === 'surface') return sortedUnique(members.map(elementOfKey));
  const marks = marksOf(nodeCount(mesh), members);
  return indicesWhere(elementCount(mesh), (element) => isCovered(mesh, marks, element));
}

/** The drawn faces of elements; of nodes, the drawn faces that have no others. */
export function facesIn(mesh: MeshGeometry, surface: Surface, { kind, members }: Members): Int32Array {
  if (kind === 'surface') return members;
  const marks = marksOf(kind === 'node' ? nodeCount(mesh) : elementCount(mesh), members);
  return sortedUnique(surface.triangleFaces.slice()).filter((key) =>
    kind === 'node'
      ? isCovered(mesh, marks, elementOfKey(key), localNodesOf(mesh, key))
      : marks[elementOfKey(key)],
  );
}

export function convertMembers(
  mesh: MeshGeometry,
  surface: Surface,
  from: Members,
  to: GroupKind,
): Int32Array {
  if (to === 'surface') return facesIn(mesh, surface, from);
  return to === 'node' ? nodesIn(mesh, from) : elementsIn(mesh, from);
}

/** In a surface group a plane element's face 1 is a side, not the area that is drawn and picked. */
export function requireGroupFaces(mesh: Mesh, keys: Int32Array): void {
  const plane = keys.find((key) => elementType(mesh.elementTypes[elementOfKey(key)]).family === 'plane');
  if (plane === undefined) return;
  const id = mesh.elementIds[elementOfKey(plane)];
  throw new UserError(t`element ${id} is a plane element, whose area cannot be in a surface group`);
}

/** Reads ids and ranges of ids, such as `3, 10-20`, in their order. A range may have gaps, but may not be empty. */
export function indicesWithIds(ids: Int32Array, text: string): Int32Array {
  const words =
    text
      .normalize('NFKC')
      .replace(/\s*[-~〜]\s*/g, '-')
      .match(/[^\s,、;]+/g) ?? [];
  const found = new GrowableArray(Int32Array);
  for (const word of words) {
    const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(word) ?? [];
    if (first === undefined) throw new UserError(t`${word} is neither an id nor a range of ids`);
    const [low, high, before] = [Number(first), Number(last), found.length];
    for (let index = 0; index < ids.length; index++)
      if (ids[index] >= low && ids[index] <= high) found.push(index);
    if (found.length === before) throw new UserError(t`nothing has the id ${word}`);
  }
  return found.toArray();
}
