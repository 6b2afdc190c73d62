import { factoriseCholesky, solveCholesky } from '../../linalg/dense/cholesky.ts';
import { gaussQuadrature } from '../../mesh/shapes/quadrature.ts';
import type { Shape } from '../../mesh/shapes/shape.ts';
import { TRI3 } from '../../mesh/shapes/shapes.ts';
import type { Facet } from './facet.ts';
import { inPlaneOf, type Overlap, type PlanePoint, turn } from './overlap.ts';

/** Coefficients by node. */
export type Combination = Map<number, number>;

export function addTo(target: Combination, source: Combination, scale: number): void {
  for (const [node, coefficient] of source) target.set(node, (target.get(node) ?? 0) + scale * coefficient);
}

/** Exact for the product of two quadratic functions on parallelograms. */
const RULE = gaussQuadrature(TRI3, 5);
/**
 * The share of each mid-side function that goes to the corners beside it, so that every function has a positive
 * integral (Popp, Wohlmuth, Gee and Wall).
 */
const SHIFT = 0.2;

const derivatives = new Float64Array(27);

/** Writes the shape functions at a point of the plane, by Newton's method on the nodes as they lie in it. */
function evaluateAt(
  shape: Shape,
  nodes: readonly PlanePoint[],
  [x, y]: PlanePoint,
  values: Float64Array,
): void {
  const natural = shape.cornerCount === 3 ? [1 / 3, 1 / 3] : [0, 0];
  for (let iteration = 0, step = 1; iteration < 12; iteration++) {
    shape.evaluate(natural, values, derivatives);
    if (step < 1e-13) return;
    let [dx, dy, xu, xv, yu, yv] = [x, y, 0, 0, 0, 0];
    for (let a = 0; a < nodes.length; a++) {
      dx -= values[a] * nodes[a][0];
      dy -= values[a] * nodes[a][1];
      xu += derivatives[3 * a] * nodes[a][0];
      xv += derivatives[3 * a + 1] * nodes[a][0];
      yu += derivatives[3 * a] * nodes[a][1];
      yv += derivatives[3 * a + 1] * nodes[a][1];
    }
    const du = (dx * yv - dy * xv) / (xu * yv - xv * yu);
    const dv = (dy * xu - dx * yu) / (xu * yv - xv * yu);
    step = Math.abs(du) + Math.abs(dv);
    if (step < 1e-13) return;
    natural[0] += du;
    natural[1] += dv;
  }
}

function shiftToCorners(shape: Shape, values: Float64Array): void {
  for (const [a, b, middle] of shape.linear === shape ? [] : shape.edges) {
    values[a] += SHIFT * values[middle];
    values[b] += SHIFT * values[middle];
    values[middle] *= 1 - 2 * SHIFT;
  }
}

/** The amplitude of a node's shifted function, from the facet's nodal values. */
function ownAmplitude({ shape, nodes }: Facet, local: number): Combination {
  if (local < shape.cornerCount) return new Map([[nodes[local], 1]]);
  const scale = 1 / (1 - 2 * SHIFT);
  return new Map([
    [nodes[local], scale],
    ...shape.nodeCorners[local].map((corner) => [nodes[corner], -SHIFT * scale] as const),
  ]);
}

/** ∫ N Nᵀ, ∫ N, and ∫ N times each master function, over the covered part of a facet. */
function integrate(
  facet: Facet,
  overlaps: readonly Overlap[],
): { mass: Float64Array; weights: Float64Array; couplings: Map<number, Float64Array> } {
  const n = facet.shape.nodeCount;
  const own = inPlaneOf(facet, facet.points);
  const [mass, weights] = [new Float64Array(n * n), new Float64Array(n)];
  const couplings = new Map<number, Float64Array>();
  const [slave, master] = [new Float64Array(n), new Float64Array(9)];
  for (const { other, polygon } of overlaps) {
    const theirs = inPlaneOf(facet, other.points);
    const columns = other.nodes.map(
      (node) => couplings.get(node) ?? (couplings.set(node, new Float64Array(n)).get(node) as Float64Array),
    );
    for (let k = 2; k < polygon.length; k++) {
      const [a, b, c] = [polygon[0], polygon[k - 1], polygon[k]];
      for (const { point, weight } of RULE) {
        const at: PlanePoint = [
          a[0] + point[0] * (b[0] - a[0]) + point[1] * (c[0] - a[0]),
          a[1] + point[0] * (b[1] - a[1]) + point[1] * (c[1] - a[1]),
        ];
        evaluateAt(facet.shape, own, at, slave);
        evaluateAt(other.shape, theirs, at, master);
        shiftToCorners(facet.shape, slave);
        for (let i = 0; i < n; i++) {
          const share = weight * turn(a, b, c) * slave[i];
          weights[i] += share;
          for (let j = 0; j < n; j++) mass[i * n + j] += share * slave[j];
          for (let j = 0; j < columns.length; j++) columns[j][i] += share * master[j];
        }
      }
    }
  }
  return { mass, weights, couplings };
}

/**
 * A slave facet's part in the mortar condition ∫ ψ (u - u_master) dA = 0, for each of its nodes. With Wohlmuth's
 * dual functions ψ, that is the node's weight times the difference between its own value and that of the master's
 * field projected onto the covered part of the facet. None where too little is covered to project onto.
 */
export function mortarRows(facet: Facet, overlaps: readonly Overlap[]): Combination[] | undefined {
  const n = facet.shape.nodeCount;
  const { mass, weights, couplings } = integrate(facet, overlaps);
  if (factoriseCholesky(mass, n) >= 0) return undefined;
  for (const column of couplings.values()) solveCholesky(mass, n, column, 0);
  return facet.nodes.map((_, i) => {
    const row: Combination = new Map();
    addTo(row, ownAmplitude(facet, i), weights[i]);
    addTo(row, new Map(Array.from(couplings, ([node, column]) => [node, column[i]])), -weights[i]);
    return row;
  });
}
