import { faceNeighbours } from '../../mesh/face-neighbours.ts';
import { elementCount, elementOfKey, type MeshGeometry, nodeCount } from '../../mesh/mesh.ts';
import { boundsOf } from '../../mesh/measure.ts';
import { groupByKey, GrowableArray, listAt, type Lists } from '../../support/arrays.ts';
import { DisjointSets } from '../../support/disjoint-sets.ts';

/** Sets of solids joined by faces. Without strain, each can only move as a whole. */
export interface RigidBodies {
  readonly count: number;
  readonly elements: Lists;
  readonly nodes: Lists;
}

export function rigidBodies(mesh: MeshGeometry): RigidBodies {
  const sets = new DisjointSets(elementCount(mesh));
  const neighbours = faceNeighbours(mesh);
  for (let key = 0; key < neighbours.length; key++) {
    if (neighbours[key] >= 0) sets.join(elementOfKey(key), elementOfKey(neighbours[key]));
  }
  const { labels, count } = sets.label();
  const elements = groupByKey(labels, count);
  const offsets = new Int32Array(count + 1);
  const items = new GrowableArray(Int32Array, nodeCount(mesh));
  const seenIn = new Int32Array(nodeCount(mesh)).fill(-1);
  for (let body = 0; body < count; body++) {
    for (const element of listAt(elements, body)) {
      for (let k = mesh.elementNodes.offsets[element]; k < mesh.elementNodes.offsets[element + 1]; k++) {
        const node = mesh.elementNodes.items[k];
        if (seenIn[node] !== body) items.push(node);
        seenIn[node] = body;
      }
    }
    offsets[body + 1] = items.length;
  }
  return { count, elements, nodes: { offsets, items: items.toArray() } };
}

/** The six rigid motions of a set of nodes: along x, y and z, then about them. Each moves it by about 1. */
export class RigidFrame {
  readonly #coordinates: Float64Array;
  readonly #centre: number[];
  readonly #radius: number;

  constructor(coordinates: Float64Array, nodes: Int32Array) {
    const own = new Float64Array(3 * nodes.length).map(
      (_, k) => coordinates[3 * nodes[Math.floor(k / 3)] + (k % 3)],
    );
    const { min, max } = boundsOf(own);
    this.#coordinates = coordinates;
    this.#centre = min.map((low, axis) => (low + max[axis]) / 2);
    this.#radius = Math.hypot(...min.map((low, axis) => max[axis] - low)) / 2;
  }

  /** Adds `scale` times what each of the six motions does to one degree of freedom, from `row[first]` on. */
  addMotions(dof: number, scale: number, row: Float64Array, first: number): void {
    const axis = dof % 3;
    const next = (axis + 1) % 3;
    const last = (axis + 2) % 3;
    row[first + axis] += scale;
    row[first + 3 + next] +=
      (scale * (this.#coordinates[dof - axis + last] - this.#centre[last])) / this.#radius;
    row[first + 3 + last] -=
      (scale * (this.#coordinates[dof - axis + next] - this.#centre[next])) / this.#radius;
  }
}
