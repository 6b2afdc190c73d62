import type { Shape } from '../../core/mesh/shapes/shape.ts';

/** A face's reference cell, cut into small triangles. */
export interface FaceLattice {
  readonly nodeCount: number;
  readonly pointCount: number;
  /** N[a] at each point, and dN[a]/dξ[i] there at `3 a + i`. */
  readonly values: readonly Float64Array[];
  readonly derivatives: readonly Float64Array[];
  readonly triangles: readonly number[];
  /** The pieces of the border, in pairs. */
  readonly edges: readonly number[];
}

/** Tangents are taken this much nearer the centre, since they vanish at a collapsed corner. */
const INSET = 1e-4;

export function faceLattice(shape: Shape, divisions: number): FaceLattice {
  const isTriangle = shape.cell === 'triangle';
  const sites: [number, number][] = [];
  for (let j = 0; j <= divisions; j++) {
    for (let i = 0; i <= (isTriangle ? divisions - j : divisions); i++) sites.push([i, j]);
  }
  const at = (i: number, j: number): number => sites.findIndex((site) => site[0] === i && site[1] === j);

  const triangles = sites
    .flatMap(([i, j]) => [
      [at(i, j), at(i + 1, j), at(i, j + 1)],
      [at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)],
    ])
    .filter((corners) => !corners.includes(-1))
    .flat();

  const edges: number[] = [];
  for (let k = 0; k < divisions; k++) {
    edges.push(at(k, 0), at(k + 1, 0), at(0, k), at(0, k + 1));
    if (isTriangle) edges.push(at(k, divisions - k), at(k + 1, divisions - k - 1));
    else edges.push(at(k, divisions), at(k + 1, divisions), at(divisions, k), at(divisions, k + 1));
  }

  const { nodeCount } = shape;
  const values = sites.map(() => new Float64Array(nodeCount));
  const derivatives = sites.map(() => new Float64Array(3 * nodeCount));
  const centre = isTriangle ? 1 / 3 : 0;
  sites.forEach((site, k) => {
    const natural = site.map((steps) => (isTriangle ? steps / divisions : (2 * steps) / divisions - 1));
    const inset = natural.map((xi) => xi + INSET * (centre - xi));
    shape.evaluate(inset, values[k], derivatives[k]);
    shape.evaluate(natural, values[k]);
  });
  return { nodeCount, pointCount: sites.length, values, derivatives, triangles, edges };
}
