import { elementCount, type MeshGeometry, nodeCount, shapeOf } from '../mesh.ts';

export function cornerFlags(mesh: MeshGeometry): Uint8Array {
  const { offsets, items } = mesh.elementNodes;
  const flags = new Uint8Array(nodeCount(mesh));
  for (let element = 0; element < elementCount(mesh); element++) {
    const { cornerCount } = shapeOf(mesh, element);
    for (let a = 0; a < cornerCount; a++) flags[items[offsets[element] + a]] = 1;
  }
  return flags;
}

/** Two for each node: the ends of the edge that it is the mid-side node of, or -1. */
export function midSideEnds(mesh: MeshGeometry): Int32Array {
  const { offsets, items } = mesh.elementNodes;
  const ends = new Int32Array(2 * nodeCount(mesh)).fill(-1);
  for (let element = 0; element < elementCount(mesh); element++) {
    const shape = shapeOf(mesh, element);
    if (shape.linear === shape) continue;
    const first = offsets[element];
    for (const edge of shape.edges) {
      ends[2 * items[first + edge[2]]] = items[first + edge[0]];
      ends[2 * items[first + edge[2]] + 1] = items[first + edge[1]];
    }
  }
  return ends;
}
