import { inverse } from '../../linalg/dense/inverse.ts';
import { perShape } from '../../mesh/shapes/mapping.ts';
import { standardQuadrature } from '../../mesh/shapes/quadrature.ts';

/** Values at the nodes as sums over some of the integration points. */
export interface Extrapolation {
  readonly points: Int32Array;
  /** One row for each node. */
  readonly weights: Float64Array;
}

/**
 * FrontISTR's convention: the linear shape's functions are fitted through the point nearest to each corner. Where
 * there are fewer points than corners, every node takes their mean.
 */
export const extrapolationOf = perShape((shape): Extrapolation => {
  const rule = standardQuadrature(shape).map(({ point }) => point);
  const corners = shape.cornerCount;
  if (rule.length < corners) {
    return {
      points: Int32Array.from(rule.keys()),
      weights: new Float64Array(shape.nodeCount * rule.length).fill(1 / rule.length),
    };
  }
  const linearAt = (point: readonly number[]): number[] => {
    const values = new Float64Array(corners);
    shape.linear.evaluate(point, values);
    return [...values];
  };
  const points = Int32Array.from({ length: corners }, (_, corner) => {
    const nearness = rule.map((point) => linearAt(point)[corner]);
    return nearness.indexOf(Math.max(...nearness));
  });
  const toCorners = inverse(
    [...points].flatMap((point) => linearAt(rule[point])),
    corners,
  );
  const weights = new Float64Array(shape.nodeCount * corners);
  shape.nodeCorners.forEach((around, node) => {
    for (const corner of around) {
      for (let k = 0; k < corners; k++)
        weights[node * corners + k] += toCorners[corner * corners + k] / around.length;
    }
  });
  return { points, weights };
});
