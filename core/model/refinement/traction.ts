// Nodal forces in one direction, as a traction that varies linearly over edges, faces or cells.
import { diagonalise } from '../../linalg/dense/symmetric-eigen.ts';
import { MAX_ELEMENT_NODES } from '../../mesh/element-types.ts';
import type { MeshGeometry } from '../../mesh/mesh.ts';
import { nodesOfPart, partAt } from '../../mesh/refinement/parts.ts';
import { Mapping, perShape } from '../../mesh/shapes/mapping.ts';
import { gaussQuadrature } from '../../mesh/shapes/quadrature.ts';

/** By node index. */
export type NodalForces = ReadonlyMap<number, number>;

const AXES = [0, 1, 2];

/** A direction in which the parts spread less than this share of their widest variance is across them. */
const FLAT = 1e-8;

const exactMapping = perShape((shape) => new Mapping(shape, gaussQuadrature(shape, 3)));

/** For each node, the integrals of N, N x, N y and N z over the parts, with x measured from `origin`. */
function nodalMoments(mesh: MeshGeometry, parts: Iterable<number>, origin: number[]): Map<number, number[]> {
  const moments = new Map<number, number[]>();
  const x = new Float64Array(3 * MAX_ELEMENT_NODES);
  for (const key of parts) {
    const mapping = exactMapping(partAt(mesh, key).shape);
    const sums = nodesOfPart(mesh, key).map((node, a) => {
      for (const axis of AXES) x[3 * a + axis] = mesh.coordinates[3 * node + axis] - origin[axis];
      const sum = moments.get(node) ?? [0, 0, 0, 0];
      moments.set(node, sum);
      return sum;
    });
    for (let point = 0; point < mapping.pointCount; point++) {
      const size = mapping.weights[point] * mapping.map(point, x);
      for (let term = 0; term < 4; term++) {
        const factor = term === 0 ? size : size * mapping.interpolate(point, x, 3, term - 1);
        for (let a = 0; a < sums.length; a++) sums[a][term] += factor * mapping.values[point][a];
      }
    }
  }
  return moments;
}

/** The least g with covariance · g = moment, in the directions in which there is any spread. */
function leastGradient(covariance: Float64Array, moment: readonly number[]): number[] {
  const axes = new Float64Array(9);
  diagonalise(covariance, 3, axes);
  const widest = Math.max(...AXES.map((k) => covariance[4 * k]));
  const gradient = [0, 0, 0];
  for (const k of AXES.filter((k) => covariance[4 * k] > FLAT * widest)) {
    const along = AXES.reduce((sum, axis) => sum + axes[3 * k + axis] * moment[axis], 0);
    for (const axis of AXES) gradient[axis] += (axes[3 * k + axis] * along) / covariance[4 * k];
  }
  return gradient;
}

/**
 * The consistent nodal forces of the traction on `parts` that has the total and the moment of `forces`. It is
 * uniform if `varies` is false, and then only the total is the same.
 */
export function consistentForces(
  mesh: MeshGeometry,
  parts: Iterable<number>,
  forces: NodalForces,
  varies = true,
): NodalForces {
  const [first] = forces.keys();
  const origin = AXES.map((axis) => mesh.coordinates[3 * first + axis]);
  const moments = nodalMoments(mesh, parts, origin);
  const sums = [0, 1, 2, 3].map((term) => [...moments.values()].reduce((sum, own) => sum + own[term], 0));
  const centre = AXES.map((axis) => sums[axis + 1] / sums[0]);
  const arm = (node: number, axis: number): number =>
    mesh.coordinates[3 * node + axis] - origin[axis] - centre[axis];
  const centred = (own: readonly number[], axis: number): number => own[axis + 1] - own[0] * centre[axis];

  const covariance = new Float64Array(9);
  for (const [node, own] of moments)
    for (const i of AXES) for (const j of AXES) covariance[3 * i + j] += arm(node, i) * centred(own, j);
  const total = [...forces.values()].reduce((sum, force) => sum + force, 0);
  const moment = AXES.map((axis) =>
    [...forces].reduce((sum, [node, force]) => sum + force * arm(node, axis), 0),
  );
  const gradient = varies ? leastGradient(covariance, moment) : [0, 0, 0];
  const forceAt = (own: readonly number[]): number =>
    AXES.reduce((sum, axis) => sum + gradient[axis] * centred(own, axis), (total * own[0]) / sums[0]);
  return new Map([...moments].map(([node, own]) => [node, forceAt(own)]));
}
