// The ways to pick many things at once: by flood, by part and by box.
import { dotAt, length } from '../../../geometry/vec3.ts';
import { elementCount, type MeshGeometry, nodeCount } from '../../../mesh/mesh.ts';
import { GrowableArray, sequence, sortedUnique, transposeLists } from '../../../support/arrays.ts';
import { project, type Rectangle } from '../../api/projection.ts';
import type { Surface } from '../../api/surface.ts';
import type { Drawn } from '../visibility.ts';
import { indicesWhere, nodesIn } from './members.ts';

/** Keeps rounding from stopping a flood of 0° on a plane. */
const COSINE_SLACK = 1e-9;

/** The unit normal of each triangle; NaN where it has collapsed. */
function triangleNormals({ points, triangles }: Surface): Float64Array {
  const normals = new Float64Array(triangles.length);
  for (let k = 0; k < triangles.length; k += 3) {
    const a = 3 * triangles[k];
    const b = 3 * triangles[k + 1];
    const c = 3 * triangles[k + 2];
    for (let axis = 0; axis < 3; axis++) {
      const i = (axis + 1) % 3;
      const j = (axis + 2) % 3;
      normals[k + axis] =
        (points[b + i] - points[a + i]) * (points[c + j] - points[a + j]) -
        (points[b + j] - points[a + j]) * (points[c + i] - points[a + i]);
    }
    const size = length(normals[k], normals[k + 1], normals[k + 2]);
    for (let axis = 0; axis < 3; axis++) normals[k + axis] /= size;
  }
  return normals;
}

/** The faces that can be reached from one without crossing an edge that bends by more than `degrees`. */
export function floodFaces(surface: Surface, seed: number, degrees: number): Int32Array {
  const { triangles, triangleFaces, pointNodes } = surface;
  const normals = triangleNormals(surface);
  const offsets = sequence(triangleFaces.length + 1).map((triangle) => 3 * triangle);
  const around = transposeLists({ offsets, items: triangles }, pointNodes.length);
  const leastCosine = Math.cos((degrees * Math.PI) / 180) - COSINE_SLACK;
  const isReached = new Uint8Array(triangleFaces.length);
  const queue = new GrowableArray(Int32Array);

  /** A face's triangles lie together, and are taken together. */
  function reachFace(triangle: number): void {
    const key = triangleFaces[triangle];
    while (triangleFaces[triangle - 1] === key) triangle--;
    for (; triangleFaces[triangle] === key; triangle++) {
      isReached[triangle] = 1;
      queue.push(triangle);
    }
  }

  function crossEdge(triangle: number, from: number, to: number): void {
    for (let k = around.offsets[from]; from !== to && k < around.offsets[from + 1]; k++) {
      const other = around.items[k];
      for (let corner = 0; corner < 3 && !isReached[other]; corner++) {
        if (triangles[3 * other + corner] !== to) continue;
        // A neighbour that runs along the edge the same way is a shell that faces the other side.
        const side = triangles[3 * other + ((corner + 1) % 3)] === from ? 1 : -1;
        if (side * dotAt(normals, 3 * triangle, 3 * other) >= leastCosine) reachFace(other);
      }
    }
  }

  if (triangleFaces.includes(seed)) reachFace(triangleFaces.indexOf(seed));
  for (let next = 0; next < queue.length; next++) {
    const triangle = queue.values[next];
    for (let corner = 0; corner < 3; corner++)
      crossEdge(triangle, triangles[3 * triangle + corner], triangles[3 * triangle + ((corner + 1) % 3)]);
  }
  return sortedUnique(queue.toArray().map((triangle) => triangleFaces[triangle]));
}

/** The drawn elements that hang together with one through their nodes. */
export function partAround(mesh: MeshGeometry, seed: number, absent?: Uint8Array): Int32Array {
  const { offsets, items } = mesh.elementNodes;
  const around = transposeLists(mesh.elementNodes, nodeCount(mesh));
  const isReached = absent?.slice() ?? new Uint8Array(elementCount(mesh));
  const isPassed = new Uint8Array(nodeCount(mesh));
  const queue = new GrowableArray(Int32Array);
  queue.push(seed);
  isReached[seed] = 1;
  for (let next = 0; next < queue.length; next++) {
    const element = queue.values[next];
    for (let k = offsets[element]; k < offsets[element + 1]; k++) {
      const node = items[k];
      if (isPassed[node]) continue;
      isPassed[node] = 1;
      for (let at = around.offsets[node]; at < around.offsets[node + 1]; at++) {
        if (!isReached[around.items[at]]) queue.push(around.items[at]);
        isReached[around.items[at]] = 1;
      }
    }
  }
  return queue.toArray().sort();
}

/** The nodes of drawn elements that are seen inside a rectangle, at any depth. */
export function nodesInBox(
  mesh: MeshGeometry,
  { absent }: Pick<Drawn, 'absent'>,
  projection: readonly number[],
  { left, top, right, bottom }: Rectangle,
): Int32Array {
  const seen = project(projection, mesh.coordinates);
  const shown = indicesWhere(elementCount(mesh), (element) => !absent?.[element]);
  return nodesIn(mesh, { kind: 'element', members: shown }).filter((node) => {
    const x = seen[4 * node];
    const y = seen[4 * node + 1];
    return x >= left && x <= right && y >= top && y <= bottom;
  });
}
