import { GrowableArray, sortedUnique, transposeLists } from '../../support/arrays.ts';
import { faceNeighbours, ON_SKIN } from '../face-neighbours.ts';
import { findGroup } from '../groups.ts';
import { elementOfKey, faceKey, gatherFace, type Groups, type Mesh, nodeCount, shapeOf } from '../mesh.ts';
import { perShape } from '../shapes/mapping.ts';
import type { Shape } from '../shapes/shape.ts';

/** Local nodes that together make an element, a face or an edge. */
type Part = readonly number[];

const wholeElement = perShape((shape): readonly Part[] => [shape.nodeCorners.map((_, node) => node)]);
const faces = perShape((shape): readonly Part[] =>
  shape.dimension === 3 ? shape.faces.map(({ nodes }) => nodes) : wholeElement(shape),
);
const edgesAndCentre = perShape((shape): readonly Part[] =>
  shape.nodeCorners.map((corners, node) => [...corners, node]),
);

/** The nodes of a surface group on solids, if its old ones are exactly these members. */
function nodesOfSameFaces(
  mesh: Mesh,
  keys: Int32Array | undefined,
  members: Int32Array,
  firstNew: number,
): Int32Array | undefined {
  if (!keys?.every((key) => shapeOf(mesh, elementOfKey(key)).dimension === 3)) return undefined;
  const found = new GrowableArray(Int32Array);
  const ofFace = new Int32Array(8);
  const x = new Float64Array(24);
  for (const key of keys) {
    const count = gatherFace(mesh, key, ofFace, x).nodeCount;
    for (let a = 0; a < count; a++) found.push(ofFace[a]);
  }
  const nodes = sortedUnique(found.toArray());
  const old = nodes.filter((node) => node < firstNew);
  return old.length === members.length && old.every((node, k) => node === members[k]) ? nodes : undefined;
}

/**
 * Gives each node group the new nodes, from `firstNew` on, of what it covers. A group with the name and the nodes
 * of a surface group covers its faces; one that is made of whole elements covers those;
 * one that is made of faces of the skin covers those, and no chord through the solid between them;
 * any other covers the edges whose ends it holds.
 */
export function extendNodeGroups(mesh: Mesh, firstNew: number): Groups {
  if (mesh.nodeGroups.size === 0) return mesh.nodeGroups;
  const { offsets, items } = mesh.elementNodes;
  const around = transposeLists(mesh.elementNodes, nodeCount(mesh));
  const neighbours = faceNeighbours(mesh);
  const isMember = new Uint8Array(firstNew);
  const isTaken = new Uint8Array(nodeCount(mesh));
  const visitedInPass = new Int32Array(offsets.length);
  let pass = 0;

  const covers = (first: number, part: Part): boolean => {
    for (let a = 0; a < part.length; a++) {
      if (items[first + part[a]] < firstNew && !isMember[items[first + part[a]]]) return false;
    }
    return true;
  };

  /** The nodes of the covered parts, unless a member is in none of them. */
  const coveredNodes = (
    members: Int32Array,
    partsOf: (shape: Shape) => readonly Part[],
  ): Int32Array | undefined => {
    const taken = new GrowableArray(Int32Array);
    pass++;
    for (const member of members) {
      for (let k = around.offsets[member]; k < around.offsets[member + 1]; k++) {
        const element = around.items[k];
        if (visitedInPass[element] === pass) continue;
        visitedInPass[element] = pass;
        const parts = partsOf(shapeOf(mesh, element));
        for (let part = 0; part < parts.length; part++) {
          if (partsOf === faces && neighbours[faceKey(element, part)] > ON_SKIN) continue;
          if (!covers(offsets[element], parts[part])) continue;
          for (const local of parts[part]) {
            const node = items[offsets[element] + local];
            if (!isTaken[node]) taken.push(node);
            isTaken[node] = 1;
          }
        }
      }
    }
    const complete = partsOf === edgesAndCentre || members.every((member) => isTaken[member]);
    for (const member of members) taken.push(member);
    const nodes = taken.toArray();
    for (const node of nodes) isTaken[node] = 0;
    return complete ? sortedUnique(nodes) : undefined;
  };

  const groups = new Map<string, Int32Array>();
  for (const [name, members] of mesh.nodeGroups) {
    for (const member of members) isMember[member] = 1;
    const extended =
      nodesOfSameFaces(mesh, findGroup(mesh.surfaceGroups, name), members, firstNew) ??
      coveredNodes(members, wholeElement) ??
      coveredNodes(members, faces) ??
      coveredNodes(members, edgesAndCentre);
    for (const member of members) isMember[member] = 0;
    groups.set(name, extended ?? members);
  }
  return groups;
}
