import { cross, dot, subtract, unit, type Vec3, vec3At } from '../../geometry/vec3.ts';
import { MAX_ELEMENT_NODES } from '../element-types.ts';
import { skinFaces } from '../face-neighbours.ts';
import { elementCount, gather, gatherFace, type MeshGeometry, nodeCount, shapeOf } from '../mesh.ts';
import type { Shape } from '../shapes/shape.ts';

const CREASE_COSINE = Math.cos(Math.PI / 5);

/** Two nodes for each straight piece of the creases, the free borders and the beams. */
export function outlineOf(mesh: MeshGeometry): Int32Array {
  const nodes = new Int32Array(MAX_ELEMENT_NODES);
  const x = new Float64Array(3 * MAX_ELEMENT_NODES);
  const unmatched = new Map<number, { normal: Vec3; pieces: number[] }>();
  const creases: number[][] = [];
  const piecesOf = (edge: readonly number[]): number[] =>
    (edge.length === 2 ? [0, 1] : [0, 2, 2, 1]).map((k) => nodes[edge[k]]);

  function addFace({ edges, cornerCount }: Shape): void {
    const diagonal = (from: number, to: number): Vec3 => subtract(vec3At(x, 3 * to), vec3At(x, 3 * from));
    const normal = unit(cross(diagonal(0, 2), diagonal(1, 3 % cornerCount)));
    for (const edge of edges) {
      const [a, b] = [nodes[edge[0]], nodes[edge[1]]];
      const key = Math.min(a, b) * nodeCount(mesh) + Math.max(a, b);
      const other = unmatched.get(key);
      if (!other) unmatched.set(key, { normal, pieces: piecesOf(edge) });
      else if (unmatched.delete(key) && dot(normal, other.normal) < CREASE_COSINE) creases.push(other.pieces);
    }
  }

  for (const key of skinFaces(mesh)) addFace(gatherFace(mesh, key, nodes, x));
  const { offsets, items } = mesh.elementNodes;
  for (let element = 0; element < elementCount(mesh); element++) {
    const shape = shapeOf(mesh, element);
    if (shape.dimension === 3) continue;
    nodes.set(items.subarray(offsets[element], offsets[element + 1]));
    gather(mesh, element, mesh.coordinates, 3, x);
    if (shape.dimension === 2) addFace(shape);
    else creases.push(piecesOf(shape.edges[0]));
  }
  return Int32Array.from([...creases, ...[...unmatched.values()].map(({ pieces }) => pieces)].flat());
}
