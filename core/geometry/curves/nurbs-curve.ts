import { boxAround, diagonal } from '../box-tree.ts';
import { confine, interval, type Interval } from '../interval.ts';
import { SplineBasis, homogeneous } from '../spline-basis.ts';
import { distance, type Vec3 } from '../vec3.ts';
import { pointOnCurve, type Curve } from './curve.ts';

/** Ends that are nearer than this share of a shape's size are one place. */
export const CLOSING_GAP = 1e-6;

const sums = new Float64Array(12);

export class NurbsCurve implements Curve {
  readonly range: Interval;
  readonly breaks: readonly number[];
  readonly #basis: SplineBasis;
  readonly #points: Float64Array;

  constructor(
    degree: number,
    knots: readonly number[],
    points: readonly Vec3[],
    weights?: readonly number[],
  ) {
    this.#basis = new SplineBasis(degree, knots);
    this.#points = homogeneous(this.#basis.count, points, weights);
    this.breaks = this.#basis.breaks;
    this.range = this.#basis.range;
    const { min, max } = this.range;
    const gap = distance(pointOnCurve(this, min), pointOnCurve(this, max));
    this.range = interval(min, max, gap < CLOSING_GAP * diagonal(boxAround(points)));
  }

  evaluate(at: number, jet: Float64Array): void {
    const { degree, values, slopes, bends } = this.#basis;
    const first = this.#basis.evaluate(confine(at, this.range));
    sums.fill(0);
    for (let j = 0; j <= degree; j++) {
      for (let k = 0; k < 4; k++) {
        const coordinate = this.#points[4 * (first + j) + k];
        sums[k] += values[j] * coordinate;
        sums[4 + k] += slopes[j] * coordinate;
        sums[8 + k] += bends[j] * coordinate;
      }
    }
    // The quotient rule, from homogeneous coordinates.
    for (let k = 0; k < 3; k++) {
      jet[k] = sums[k] / sums[3];
      jet[3 + k] = (sums[4 + k] - sums[7] * jet[k]) / sums[3];
      jet[6 + k] = (sums[8 + k] - 2 * sums[7] * jet[3 + k] - sums[11] * jet[k]) / sums[3];
    }
  }
}

export function polyline(points: readonly Vec3[]): NurbsCurve {
  return new NurbsCurve(1, [0, ...points.keys(), points.length - 1], points);
}
