import { type Lists, transposeLists } from '../../support/arrays.ts';
import { DisjointSets } from '../../support/disjoint-sets.ts';
import { faceNeighbours, ON_SKIN } from '../face-neighbours.ts';
import { elementCount, faceKey, type MeshGeometry, nodeCount, shapeOf } from '../mesh.ts';
import { markNodes, nodesOfPart, partAt, partKey, wholePart } from './parts.ts';

/** Faces that meet at more than 40 degrees belong to different patches. */
const SMOOTH = Math.cos((40 * Math.PI) / 180);

/** The skin of a mesh (with its shells and plane elements), divided into smooth patches by its feature edges. */
export interface SurfaceTopology {
  readonly elementsAt: Lists;
  readonly neighbours: Int32Array;
  /** By the part key of a face of the skin. */
  readonly patchOf: ReadonlyMap<number, number>;
  /** By edge key: whether an edge of the skin is a feature edge. */
  readonly isFeature: ReadonlyMap<number, boolean>;
  readonly onSkin: Uint8Array;
  readonly onFeature: Uint8Array;
}

export function edgeKey(mesh: MeshGeometry, a: number, b: number): number {
  return Math.min(a, b) * nodeCount(mesh) + Math.max(a, b);
}

/** The distinct corners of a part, in their order. */
export function cornersOfPart(mesh: MeshGeometry, key: number): number[] {
  const corners = nodesOfPart(mesh, key).slice(0, partAt(mesh, key).shape.cornerCount);
  return corners.filter((node, k) => corners.indexOf(node) === k);
}

/** The pairs of corners around a face. */
export function sidesOf(corners: readonly number[]): [number, number][] {
  return corners.map((corner, k) => [corner, corners[(k + 1) % corners.length]]);
}

/** Newell's normal, of unit length. */
function normalOf({ coordinates: x }: MeshGeometry, corners: readonly number[]): number[] {
  const normal = [0, 0, 0];
  for (const [a, b] of sidesOf(corners)) {
    for (let axis = 0; axis < 3; axis++) {
      const u = (axis + 1) % 3;
      const v = (axis + 2) % 3;
      normal[axis] += (x[3 * a + u] - x[3 * b + u]) * (x[3 * a + v] + x[3 * b + v]);
    }
  }
  const length = Math.hypot(...normal);
  return normal.map((component) => component / length);
}

function skinParts(mesh: MeshGeometry, neighbours: Int32Array): number[] {
  const faces: number[] = [];
  for (let element = 0; element < elementCount(mesh); element++) {
    const shape = shapeOf(mesh, element);
    if (shape.dimension === 2) faces.push(partKey(element, wholePart(shape)));
    for (let face = 0; shape.dimension === 3 && face < shape.faces.length; face++)
      if (neighbours[faceKey(element, face)] === ON_SKIN) faces.push(partKey(element, face));
  }
  return faces;
}

function analyse(mesh: MeshGeometry): SurfaceTopology {
  const neighbours = faceNeighbours(mesh);
  const faces = skinParts(mesh, neighbours);
  const normals: number[][] = [];
  /** The faces at each edge; a face that runs along it downward is stored as its complement. */
  const facesAt = new Map<number, number[]>();
  faces.forEach((key, face) => {
    const corners = cornersOfPart(mesh, key);
    normals.push(normalOf(mesh, corners));
    for (const [a, b] of sidesOf(corners)) {
      const around = facesAt.get(edgeKey(mesh, a, b));
      if (around) around.push(a < b ? face : ~face);
      else facesAt.set(edgeKey(mesh, a, b), [a < b ? face : ~face]);
    }
  });

  const count = nodeCount(mesh);
  const patches = new DisjointSets(faces.length);
  const isFeature = new Map<number, boolean>();
  const onFeature = new Uint8Array(count);
  for (const [edge, around] of facesAt) {
    const [a, b = a] = around.map((face) => (face < 0 ? ~face : face));
    // Neighbouring shells may face opposite ways; then they run along their edge in the same direction.
    const sense = around[0] < 0 === around[1] < 0 ? -1 : 1;
    const cosine = sense * normals[a].reduce((sum, component, axis) => sum + component * normals[b][axis], 0);
    const isSmooth = around.length === 2 && cosine > SMOOTH;
    isFeature.set(edge, !isSmooth);
    if (isSmooth) patches.join(a, b);
    else onFeature[edge % count] = onFeature[Math.floor(edge / count)] = 1;
  }
  const onSkin = new Uint8Array(count);
  markNodes(mesh, faces, onSkin);
  return {
    elementsAt: transposeLists(mesh.elementNodes, count),
    neighbours,
    patchOf: new Map(faces.map((key, face) => [key, patches.find(face)])),
    isFeature,
    onSkin,
    onFeature,
  };
}

const analysed = new WeakMap<Float64Array, { readonly of: Lists; readonly topology: SurfaceTopology }>();

export function surfaceTopology(mesh: MeshGeometry): SurfaceTopology {
  const known = analysed.get(mesh.coordinates);
  if (known?.of === mesh.elementNodes) return known.topology;
  const topology = analyse(mesh);
  analysed.set(mesh.coordinates, { of: mesh.elementNodes, topology });
  return topology;
}
