import { type MeshGeometry, nodeCount } from '../../mesh/mesh.ts';
import { sequence } from '../../support/arrays.ts';

/** The nodes that belong to an element, ascending. Results are written for these alone. */
export function usedNodes(mesh: MeshGeometry): Int32Array {
  const used = new Uint8Array(nodeCount(mesh));
  const { items } = mesh.elementNodes;
  for (let k = 0; k < items.length; k++) used[items[k]] = 1;
  return sequence(used.length).filter((node) => used[node] === 1);
}
