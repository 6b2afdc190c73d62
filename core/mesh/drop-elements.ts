import { elementCount, elementOfKey, faceKey, faceOfKey, type Groups, type Mesh } from './mesh.ts';

/** Renumbers the members, leaving out those that map to -1 and the groups that this empties. */
function renumberGroups(groups: Groups, renumber: (member: number) => number): Groups {
  const renumbered = new Map<string, Int32Array>();
  for (const [name, members] of groups) {
    const kept = new Int32Array(members.length);
    let count = 0;
    for (let k = 0; k < members.length; k++) {
      const member = renumber(members[k]);
      if (member >= 0) kept[count++] = member;
    }
    if (count > 0 || members.length === 0) renumbered.set(name, kept.subarray(0, count));
  }
  return renumbered;
}

/** The mesh without some of its elements, and without the groups that held nothing else. All nodes stay. */
export function dropElements(mesh: Mesh, isDropped: (element: number) => boolean): Mesh {
  const { offsets, items } = mesh.elementNodes;
  const newIndex = new Int32Array(elementCount(mesh));
  let count = 0;
  let itemCount = 0;
  for (let element = 0; element < newIndex.length; element++) {
    newIndex[element] = isDropped(element) ? -1 : count++;
    if (newIndex[element] >= 0) itemCount += offsets[element + 1] - offsets[element];
  }
  if (count === newIndex.length) return mesh;

  const elementIds = new Int32Array(count);
  const elementTypes = new Uint16Array(count);
  const elementNodes = { offsets: new Int32Array(count + 1), items: new Int32Array(itemCount) };
  for (let element = 0, filled = 0; element < newIndex.length; element++) {
    const kept = newIndex[element];
    if (kept < 0) continue;
    elementIds[kept] = mesh.elementIds[element];
    elementTypes[kept] = mesh.elementTypes[element];
    for (let k = offsets[element]; k < offsets[element + 1]; k++) elementNodes.items[filled++] = items[k];
    elementNodes.offsets[kept + 1] = filled;
  }
  return {
    ...mesh,
    elementIds,
    elementTypes,
    elementNodes,
    elementGroups: renumberGroups(mesh.elementGroups, (element) => newIndex[element]),
    surfaceGroups: renumberGroups(mesh.surfaceGroups, (key) =>
      faceKey(newIndex[elementOfKey(key)], faceOfKey(key)),
    ),
  };
}
