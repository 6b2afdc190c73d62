import { faceNeighbours, ON_SKIN } from '../../mesh/face-neighbours.ts';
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
import { GrowableArray, type Lists } from '../../support/arrays.ts';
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
  readonly #faceOffsets = new GrowableArray(Int32Array);
  readonly #facePoints = new GrowableArray(Int32Array);
  #isCurved = false;
  /** The points of the face or the line in hand. */
  readonly #local = new Int32Array(9);

  constructor(mesh: MeshGeometry) {
    this.#mesh = mesh;
    this.#pointOfNode = new Int32Array(nodeCount(mesh)).fill(-1);
    this.#faceOffsets.push(0);
  }

  /** A solid's face, or a shell or a plane element as a whole. */
  addFace(key: number): void {
    const own = shapeOf(this.#mesh, elementOfKey(key));
    const face = own.dimension === 3 ? own.faces[faceOfKey(key)] : undefined;
    const shape = face?.shape ?? own;
    this.#takePoints(elementOfKey(key), shape, face?.nodes);
    for (let a = 0; a < shape.nodeCount; a++) this.#facePoints.push(this.#local[a]);
    this.#faceOffsets.push(this.#facePoints.length);
    this.#isCurved ||= shape !== shape.linear;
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
      facePoints: this.#isCurved
        ? { offsets: this.#faceOffsets.toArray(), items: this.#facePoints.toArray() }
        : undefined,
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

const knownNeighbours = new WeakMap<Lists, Int32Array>();

/** Kept for as long as the elements are, since hiding and clipping ask again and again. */
function neighboursOf(mesh: MeshGeometry): Int32Array {
  let neighbours = knownNeighbours.get(mesh.elementNodes);
  if (!neighbours) knownNeighbours.set(mesh.elementNodes, (neighbours = faceNeighbours(mesh)));
  return neighbours;
}

/** Of all elements but those marked in `hidden`. The faces that these covered are drawn. */
export function surfaceOf(mesh: MeshGeometry, hidden?: Uint8Array): Surface {
  const builder = new SurfaceBuilder(mesh);
  const neighbours = neighboursOf(mesh);
  for (let key = 0; key < neighbours.length; key++) {
    const twin = neighbours[key];
    const isOpen = twin === ON_SKIN || (twin >= 0 && hidden?.[elementOfKey(twin)]);
    if (isOpen && !hidden?.[elementOfKey(key)]) builder.addFace(key);
  }
  for (let element = 0; element < elementCount(mesh); element++) {
    if (hidden?.[element]) continue;
    const shape = shapeOf(mesh, element);
    if (shape.dimension === 2) builder.addFace(faceKey(element, 0));
    if (shape.dimension === 1) builder.addLine(element, shape);
  }
  return builder.finish();
}

export function surfaceOfFaces(mesh: MeshGeometry, keys: Int32Array): Surface {
  const builder = new SurfaceBuilder(mesh);
  for (const key of keys) builder.addFace(key);
  return builder.finish();
}
