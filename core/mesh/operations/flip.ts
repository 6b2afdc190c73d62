import { elementType } from '../element-types.ts';
import { elementCount, elementOfKey, faceKey, faceOfKey, type Mesh } from '../mesh.ts';
import { perShape } from '../shapes/mapping.ts';
import { mapGroups } from './renumber.ts';

/** A mesh in which some elements were turned inside out. */
export interface FlippedMesh {
  readonly mesh: Mesh;
  /** 1 for each element that was. */
  readonly flipped: Uint8Array;
}

/** Exchanging ξ and η maps every reference cell onto itself, and reverses its orientation. */
const reflectionOf = perShape((shape) => {
  const nodes = shape.naturalCoordinates.map(([xi, eta, zeta]) =>
    shape.naturalCoordinates.findIndex((other) => other[0] === eta && other[1] === xi && other[2] === zeta),
  );
  const faces = shape.faces.map((face) =>
    shape.faces.findIndex((other) => face.nodes.every((node) => other.nodes.includes(nodes[node]))),
  );
  return { nodes, faces };
});

/** The key that a face of a solid, or a side of a plane element, has once its element is flipped. */
export function flippedFaceKey(mesh: Mesh, key: number): number {
  const element = elementOfKey(key);
  const { shape } = elementType(mesh.elementTypes[element]);
  return faceKey(element, reflectionOf(shape).faces[faceOfKey(key)]);
}

/**
 * Reverses the marked solids and surface elements. Surface groups stay on the same faces. The two sides of a shell
 * change places, unless the flip only makes up for a mirroring, which has exchanged them already.
 */
export function flipElements(mesh: Mesh, flipped: Uint8Array, sides: 'exchange' | 'keep'): FlippedMesh {
  if (!flipped.includes(1)) return { mesh, flipped };
  const { offsets, items: before } = mesh.elementNodes;
  const items = before.slice();
  for (let element = 0; element < elementCount(mesh); element++) {
    if (!flipped[element]) continue;
    const { nodes } = reflectionOf(elementType(mesh.elementTypes[element]).shape);
    // A second set of nodes, for rotations or for a gap's other side, is ordered like the first.
    for (let first = offsets[element]; first < offsets[element + 1]; first += nodes.length) {
      for (let a = 0; a < nodes.length; a++) items[first + a] = before[first + nodes[a]];
    }
  }
  const follow = (key: number): number => {
    if (!flipped[elementOfKey(key)]) return key;
    const { family } = elementType(mesh.elementTypes[elementOfKey(key)]);
    if (family === 'solid' || family === 'plane') return flippedFaceKey(mesh, key);
    return sides === 'exchange' ? key ^ 1 : key;
  };
  const surfaceGroups = mapGroups(mesh.surfaceGroups, (keys) => keys.map(follow).sort());
  return { mesh: { ...mesh, elementNodes: { offsets, items }, surfaceGroups }, flipped };
}
