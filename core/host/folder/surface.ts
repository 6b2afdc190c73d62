import { skinFaces } from '../../mesh/face-neighbours.ts';
import {
  elementCount,
  elementOfKey,
  faceKey,
  faceOfKey,
  type MeshGeometry,
  nodeCount,
  shapeOf,
} from '../../mesh/mesh.ts';
import type { Shape } from '../../mesh/shapes/shape.ts';
import { GrowableArray } from '../../support/arrays.ts';
import type { Surface } from '../api/surface.ts';

/** Each surface shape as triangles through all its nodes, three local nodes at a time. */
const TRIANGLES: Readonly<Record<string, readonly number[]>> = {
  tri3: [0, 1, 2],
  tri6: [0, 5, 4, 1, 3, 5, 2, 4, 3, 3, 4, 5],
  quad4: [0, 1, 2, 0, 2, 3],
  quad8: [0, 4, 7, 1, 5, 4, 2, 6, 5, 3, 7, 6, 4, 5, 6, 4, 6, 7],
  quad9: [0, 4, 7, 1, 5, 4, 2, 6, 5, 3, 7, 6, 4, 5, 8, 5, 6, 8, 6, 7, 8, 7, 4, 8],
};

class SurfaceBuilder {
  readonly #mesh: MeshGeometry;
  readonly #pointOfNode: Int32Array;
  readonly #pointNodes = new GrowableArray(Int32Array);
  readonly #triangles = new GrowableArray(Int32Array);
  readonly #triangleFaces = new GrowableArray(Int32Array);
  readonly #edges = new GrowableArray(Int32Array);
  readonly #lines = new GrowableArray(Int32Array);
  readonly #lineElements = new GrowableArray(Int32Array);
  /** The points of the face or the line in hand. */
  readonly #local = new Int32Array(9);

  constructor(mesh: MeshGeometry) {
    this.#mesh = mesh;
    this.#pointOfNode = new Int32Array(nodeCount(mesh)).fill(-1);
  }

  addFace(key: number, shape: Shape, localNodes?: readonly number[]): void {
    this.#takePoints(elementOfKey(key), shape, localNodes);
    const pattern = TRIANGLES[shape.name];
    for (const a of pattern) this.#triangles.push(this.#local[a]);
    for (let k = 0; k < pattern.length; k += 3) this.#triangleFaces.push(key);
    for (const edge of shape.edges) this.#addPieces(edge, this.#edges);
  }

  addLine(element: number, shape: Shape): void {
    this.#takePoints(element, shape);
    this.#addPieces(shape.edges[0], this.#lines);
    while (2 * this.#lineElements.length < this.#lines.length) this.#lineElements.push(element);
  }

  finish(): Surface {
    const pointNodes = this.#pointNodes.toArray();
    return {
      points: atPoints(pointNodes, this.#mesh.coordinates, 3),
      pointNodes,
      triangles: this.#triangles.toArray(),
      triangleFaces: this.#triangleFaces.toArray(),
      edges: distinctPairs(this.#edges.toArray(), pointNodes.length),
      lines: this.#lines.toArray(),
      lineElements: this.#lineElements.toArray(),
    };
  }

  #takePoints(element: number, shape: Shape, localNodes?: readonly number[]): void {
    const { offsets, items } = this.#mesh.elementNodes;
    for (let a = 0; a < shape.nodeCount; a++) {
      const node = items[offsets[element] + (localNodes ? localNodes[a] : a)];
      if (this.#pointOfNode[node] < 0) {
        this.#pointOfNode[node] = this.#pointNodes.length;
        this.#pointNodes.push(node);
      }
      this.#local[a] = this.#pointOfNode[node];
    }
  }

  /** An edge is one straight piece, or two that meet at its mid-side node. */
  #addPieces(edge: readonly number[], pairs: GrowableArray<Int32Array>): void {
    pairs.push(this.#local[edge[0]]);
    if (edge.length === 3) {
      pairs.push(this.#local[edge[2]]);
      pairs.push(this.#local[edge[2]]);
    }
    pairs.push(this.#local[edge[1]]);
  }
}

function distinctPairs(pairs: Int32Array, pointCount: number): Int32Array {
  const keys = new Float64Array(pairs.length / 2);
  for (let k = 0; k < keys.length; k++) {
    keys[k] =
      Math.min(pairs[2 * k], pairs[2 * k + 1]) * pointCount + Math.max(pairs[2 * k], pairs[2 * k + 1]);
  }
  keys.sort();
  let length = 0;
  for (let k = 0; k < keys.length; k++) {
    if (k > 0 && keys[k] === keys[k - 1]) continue;
    pairs[length++] = Math.floor(keys[k] / pointCount);
    pairs[length++] = keys[k] % pointCount;
  }
  return pairs.slice(0, length);
}

/** The first three components of a nodal field at the drawn points; a plane model's third is zero. */
export function atPoints(pointNodes: Int32Array, field: Float64Array, components: number): Float64Array {
  const vectors = new Float64Array(3 * pointNodes.length);
  const axes = Math.min(components, 3);
  for (let point = 0; point < pointNodes.length; point++) {
    for (let axis = 0; axis < axes; axis++)
      vectors[3 * point + axis] = field[components * pointNodes[point] + axis];
  }
  return vectors;
}

export function surfaceOf(mesh: MeshGeometry): Surface {
  const builder = new SurfaceBuilder(mesh);
  for (const key of skinFaces(mesh)) {
    const face = shapeOf(mesh, elementOfKey(key)).faces[faceOfKey(key)];
    builder.addFace(key, face.shape, face.nodes);
  }
  for (let element = 0; element < elementCount(mesh); element++) {
    const shape = shapeOf(mesh, element);
    if (shape.dimension === 2) builder.addFace(faceKey(element, 0), shape);
    if (shape.dimension === 1) builder.addLine(element, shape);
  }
  return builder.finish();
}
