import type { NodeInterpolation } from '../linalg/multigrid/space.ts';
import { elementCount, type MeshGeometry, nodeCount, shapeOf } from './mesh.ts';

/** Each mid-side node as the mean of its edge's ends: from quadratic to linear. A linear mesh has none. */
export function cornerInterpolation(mesh: MeshGeometry): NodeInterpolation | undefined {
  const { offsets: firsts, items: nodes } = mesh.elementNodes;
  const ends = new Int32Array(2 * nodeCount(mesh)).fill(-1);
  const isCorner = new Uint8Array(nodeCount(mesh));
  for (let element = 0; element < elementCount(mesh); element++) {
    const shape = shapeOf(mesh, element);
    const first = firsts[element];
    for (let corner = 0; corner < shape.cornerCount; corner++) isCorner[nodes[first + corner]] = 1;
    for (let k = 0; shape.linear !== shape && k < shape.edges.length; k++) {
      const edge = shape.edges[k];
      ends[2 * nodes[first + edge[2]]] = nodes[first + edge[0]];
      ends[2 * nodes[first + edge[2]] + 1] = nodes[first + edge[1]];
    }
  }
  const offsets = new Int32Array(isCorner.length + 1);
  const items = new Int32Array(ends.length);
  const weights = new Float64Array(ends.length);
  for (let node = 0, count = 0; node < isCorner.length; node++) {
    const isMiddle = !isCorner[node] && ends[2 * node] >= 0;
    for (let k = 0; k < (isMiddle ? 2 : 1); k++) {
      items[count] = isMiddle ? ends[2 * node + k] : node;
      weights[count++] = isMiddle ? 0.5 : 1;
    }
    offsets[node + 1] = count;
  }
  return offsets[isCorner.length] > isCorner.length ? { parents: { offsets, items }, weights } : undefined;
}
