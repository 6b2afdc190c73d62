import { GrowableArray, type Lists } from '../../support/arrays.ts';
import { elementType } from '../element-types.ts';
import { elementOfKey, faceKey, faceOfKey, type Mesh, nodeCount } from '../mesh.ts';
import { coveredParts } from './cover.ts';
import { elementOfPart, markNodes, partKey, partOfKey } from './parts.ts';
import type { Refinement } from './refine.ts';

export function childElements({ firstChild }: Refinement, elements: Int32Array): Int32Array {
  const children = new GrowableArray(Int32Array, 8 * elements.length);
  for (const element of elements)
    for (let child = firstChild[element]; child < firstChild[element + 1]; child++) children.push(child);
  return children.toArray();
}

/** The keys of the fine faces that tile these coarse ones, ascending. */
export function childFaces(refinement: Refinement, faces: Int32Array): Int32Array {
  const { coarse, firstChild, childParts } = refinement;
  const fine = new GrowableArray(Int32Array);
  for (const key of faces) {
    const element = elementOfKey(key);
    if (elementType(coarse.elementTypes[element]).family === 'shell') {
      // A shell's faces are its top and bottom.
      for (let child = firstChild[element]; child < firstChild[element + 1]; child++)
        fine.push(faceKey(child, faceOfKey(key)));
    } else {
      for (const part of childParts([partKey(element, faceOfKey(key))]))
        fine.push(faceKey(elementOfPart(part), partOfKey(part)));
    }
  }
  return fine.toArray().sort();
}

/** A fine group covers just the children of what its parent did, so only the coarsest mesh is ever judged. */
const covers = new WeakMap<Int32Array, { readonly of: Lists; readonly parts: Int32Array }>();

/** The parts that a node group of this mesh covers. */
export function coverOfGroup(mesh: Mesh, nodes: Int32Array, name: string): Int32Array {
  const known = covers.get(nodes);
  if (known?.of === mesh.elementNodes) return known.parts;
  const parts = coveredParts(mesh, nodes, { name });
  covers.set(nodes, { of: mesh.elementNodes, parts });
  return parts;
}

/** A node group gains the new nodes of the edges, faces and cells that it covers. */
export function followNodeGroup(refinement: Refinement, nodes: Int32Array, name: string): Int32Array {
  const { coarse, mesh, childParts } = refinement;
  const parts = childParts(coverOfGroup(coarse, nodes, name));
  const members = new GrowableArray(Int32Array);
  for (const node of nodes) members.push(node);
  const marks = new Uint8Array(parts.length > 0 ? nodeCount(mesh) : 0);
  markNodes(mesh, parts, marks);
  for (let node = nodeCount(coarse); node < marks.length; node++) if (marks[node]) members.push(node);
  const fine = members.toArray();
  covers.set(fine, { of: mesh.elementNodes, parts });
  return fine;
}
