import { GrowableArray } from '../../support/arrays.ts';
import { elementType } from '../element-types.ts';
import { elementOfKey, faceKey, faceOfKey, nodeCount } from '../mesh.ts';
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

/** These coarse nodes, and every fine node on these coarse parts, ascending. */
export function nodesWithParts(refinement: Refinement, nodes: Int32Array, parts: Int32Array): Int32Array {
  if (parts.length === 0) return nodes;
  const marks = new Uint8Array(nodeCount(refinement.mesh));
  markNodes(refinement.mesh, refinement.childParts(parts), marks);
  const members = new GrowableArray(Int32Array);
  for (const node of nodes) members.push(node);
  for (let node = nodeCount(refinement.coarse); node < marks.length; node++)
    if (marks[node]) members.push(node);
  return members.toArray();
}

/** A node group gains the new nodes of the edges, faces and cells that it covers. */
export function followNodeGroup(refinement: Refinement, nodes: Int32Array, name?: string): Int32Array {
  return nodesWithParts(refinement, nodes, coveredParts(refinement.coarse, nodes, name));
}
