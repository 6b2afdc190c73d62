import { accumulate } from '../support/arrays.ts';
import {
  elementCount,
  elementOfKey,
  faceKey,
  faceOfKey,
  type MeshGeometry,
  nodeCount,
  shapeOf,
} from './mesh.ts';

/** Marks a face that no other solid shares. */
export const ON_SKIN = -1;
/** Marks a key that is no face of a solid, or a face that has collapsed to an edge or a point. */
export const NO_FACE = -2;

/** Writes the distinct corners of a face, ascending, and returns how many there are. */
function sortedCorners(mesh: MeshGeometry, key: number, corners: Int32Array): number {
  const element = elementOfKey(key);
  const face = shapeOf(mesh, element).faces[faceOfKey(key)];
  const first = mesh.elementNodes.offsets[element];
  const { items } = mesh.elementNodes;
  if (face.shape.cornerCount === 3) {
    // Most faces are triangles, and these are sorted without a branch to mispredict.
    const a = items[first + face.nodes[0]];
    const b = items[first + face.nodes[1]];
    const c = items[first + face.nodes[2]];
    corners[0] = Math.min(a, b, c);
    corners[2] = Math.max(a, b, c);
    corners[1] = a ^ b ^ c ^ corners[0] ^ corners[2];
    if (a !== b && b !== c && c !== a) return 3;
  }
  let count = 0;
  for (let k = 0; k < face.shape.cornerCount; k++) {
    const node = items[first + face.nodes[k]];
    let at = 0;
    while (at < count && corners[at] < node) at++;
    if (at < count && corners[at] === node) continue;
    for (let later = count++; later > at; later--) corners[later] = corners[later - 1];
    corners[at] = node;
  }
  return count;
}

/** For each face key, the key of the same face in the solid on its other side, `ON_SKIN` or `NO_FACE`. */
export function faceNeighbours(mesh: MeshGeometry): Int32Array {
  const neighbours = new Int32Array(faceKey(elementCount(mesh), 0)).fill(NO_FACE);
  const corners = new Int32Array(4);

  // Faces are bucketed by their lowest corner, so that a face meets its twin within one short bucket.
  const offsets = new Int32Array(nodeCount(mesh) + 1);
  for (let element = 0; element < elementCount(mesh); element++) {
    const shape = shapeOf(mesh, element);
    for (let face = 0; shape.dimension === 3 && face < shape.faces.length; face++) {
      if (sortedCorners(mesh, faceKey(element, face), corners) < 3) continue;
      neighbours[faceKey(element, face)] = corners[0];
      offsets[corners[0] + 1]++;
    }
  }
  const longestBucket = offsets.reduce((a, b) => Math.max(a, b));
  accumulate(offsets);
  const keys = new Int32Array(offsets[offsets.length - 1]);
  const next = offsets.slice();
  for (let key = 0; key < neighbours.length; key++) {
    if (neighbours[key] === NO_FACE) continue;
    keys[next[neighbours[key]]++] = key;
    neighbours[key] = ON_SKIN;
  }

  const others = new Int32Array(3 * longestBucket);
  for (let node = 0; node + 1 < offsets.length; node++) {
    const first = offsets[node];
    for (let k = 0; k < offsets[node + 1] - first; k++) {
      const fourth = sortedCorners(mesh, keys[first + k], corners) === 4 ? corners[3] : -1;
      others[3 * k] = corners[1];
      others[3 * k + 1] = corners[2];
      others[3 * k + 2] = fourth;
      for (let twin = 0; twin < k; twin++) {
        if (others[3 * twin] !== corners[1] || others[3 * twin + 1] !== corners[2]) continue;
        if (others[3 * twin + 2] !== fourth) continue;
        neighbours[keys[first + k]] = keys[first + twin];
        neighbours[keys[first + twin]] = keys[first + k];
        break;
      }
    }
  }
  return neighbours;
}

/** The keys of the solids' faces that lie on the outside, ascending. */
export function skinFaces(mesh: MeshGeometry): Int32Array {
  const neighbours = faceNeighbours(mesh);
  let count = 0;
  for (let key = 0; key < neighbours.length; key++) {
    if (neighbours[key] === ON_SKIN) neighbours[count++] = key;
  }
  return neighbours.slice(0, count);
}
