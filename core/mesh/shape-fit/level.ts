import type { Lists } from '../../support/arrays.ts';
import type { MeshGeometry } from '../mesh.ts';
import type { NodeSupports } from './attachments.ts';

/** One level while its nodes are moved. */
export interface Level extends NodeSupports {
  /** Unfitted. */
  readonly mesh: MeshGeometry;
  /** The coordinates so far. */
  readonly x: Float64Array;
  readonly movable: Uint8Array;
  readonly elementsAt: Lists;
  /** See `midSideEnds`. */
  readonly ends: Int32Array;
}

export function gapAt(x: Float64Array, y: Float64Array, node: number, other = node): number {
  let sum = 0;
  for (let axis = 0; axis < 3; axis++) sum += (x[3 * node + axis] - y[3 * other + axis]) ** 2;
  return Math.sqrt(sum);
}

export function readPoint(x: Float64Array, node: number, point: Float64Array): void {
  for (let axis = 0; axis < 3; axis++) point[axis] = x[3 * node + axis];
}

export function writePoint(x: Float64Array, node: number, point: Float64Array): void {
  for (let axis = 0; axis < 3; axis++) x[3 * node + axis] = point[axis];
}

/** The elements, each once, at any of the nodes. */
export function elementsAround({ mesh, elementsAt }: Level, nodes: Iterable<number>): number[] {
  const seen = new Uint8Array(mesh.elementTypes.length);
  const elements: number[] = [];
  for (const node of nodes) {
    for (let k = elementsAt.offsets[node]; k < elementsAt.offsets[node + 1]; k++) {
      const element = elementsAt.items[k];
      if (!seen[element]) elements.push(element);
      seen[element] = 1;
    }
  }
  return elements;
}

/** The movable nodes, each once, of any of the elements. */
export function movableNodesOf({ mesh, movable }: Level, elements: Iterable<number>): number[] {
  const { offsets, items } = mesh.elementNodes;
  const left = movable.slice();
  const nodes: number[] = [];
  for (const element of elements) {
    for (let k = offsets[element]; k < offsets[element + 1]; k++) {
      if (left[items[k]]) nodes.push(items[k]);
      left[items[k]] = 0;
    }
  }
  return nodes;
}

/** The nodes that lie more than `least` from where they were. */
export function movedNodes(x: Float64Array, from: Float64Array, least = 0): number[] {
  const nodes: number[] = [];
  for (let node = 0; 3 * node < x.length; node++) if (gapAt(x, from, node) > least) nodes.push(node);
  return nodes;
}
