import { groupByKey, sequence, sortedUnique } from '../support/arrays.ts';
import { dropElements } from './drop-elements.ts';
import { elementCount, type Mesh, type MeshGeometry, nodeCount } from './mesh.ts';

function areTheSame({ elementTypes, elementNodes }: MeshGeometry, a: number, b: number): boolean {
  const { offsets, items } = elementNodes;
  if (elementTypes[a] !== elementTypes[b]) return false;
  for (let k = 0; k < offsets[a + 1] - offsets[a]; k++)
    if (items[offsets[a] + k] !== items[offsets[b] + k]) return false;
  return true;
}

/** Keeps the first of the elements that have one type and the same list of nodes, in the element groups of all. */
export function mergeRepeatedElements(mesh: Mesh): Mesh {
  const original = sequence(elementCount(mesh));
  const firstNodes = original.map((element) => mesh.elementNodes.items[mesh.elementNodes.offsets[element]]);
  const { offsets, items } = groupByKey(firstNodes, nodeCount(mesh));
  for (let node = 0; node < nodeCount(mesh); node++) {
    for (let later = offsets[node] + 1; later < offsets[node + 1]; later++) {
      let earlier = offsets[node];
      while (!areTheSame(mesh, items[earlier], items[later])) earlier++;
      original[items[later]] = items[earlier];
    }
  }
  const elementGroups = new Map<string, Int32Array>();
  for (const [name, members] of mesh.elementGroups)
    elementGroups.set(name, sortedUnique(members.map((element) => original[element])));
  return dropElements({ ...mesh, elementGroups }, (element) => original[element] !== element);
}
