import { boxAround, diagonal } from '../box-tree.ts';
import { CLOSING_GAP } from '../curves/nurbs-curve.ts';
import { confine, evenSteps, interval, type Interval } from '../interval.ts';
import { homogeneous, type SplineBasis } from '../spline-basis.ts';
import { distance, type Vec3 } from '../vec3.ts';
import { FreeFormSurface } from './free-form.ts';
import { pointOnSurface } from './surface.ts';

/** The homogeneous point and its five derivatives. */
const sums = new Float64Array(24);

export class NurbsSurface extends FreeFormSurface {
  readonly uRange: Interval;
  readonly vRange: Interval;
  readonly uBreaks: readonly number[];
  readonly vBreaks: readonly number[];
  readonly #u: SplineBasis;
  readonly #v: SplineBasis;
  readonly #points: Float64Array;

  /** The u index of `points` and `weights` runs fastest. */
  constructor(u: SplineBasis, v: SplineBasis, points: readonly Vec3[], weights?: readonly number[]) {
    super();
    this.#u = u;
    this.#v = v;
    this.#points = homogeneous(u.count * v.count, points, weights);
    this.uBreaks = u.breaks;
    this.vBreaks = v.breaks;
    this.uRange = u.range;
    this.vRange = v.range;
    const gap = 10 * CLOSING_GAP * diagonal(boxAround(points));
    const closing = (
      range: Interval,
      across: Interval,
      point: (at: number, other: number) => Vec3,
    ): Interval => {
      const gaps = evenSteps(across.min, across.max, 7).map((other) =>
        distance(point(range.min, other), point(range.max, other)),
      );
      const middle = (across.min + across.max) / 2;
      // A sliver's sides are near each other too, but it does not go away in between.
      const reach = distance(point(range.min, middle), point((range.min + range.max) / 2, middle));
      return interval(range.min, range.max, Math.max(...gaps) < Math.min(gap, 0.01 * reach));
    };
    this.uRange = closing(u.range, v.range, (at, other) => pointOnSurface(this, at, other));
    this.vRange = closing(v.range, u.range, (at, other) => pointOnSurface(this, other, at));
  }

  evaluate(u: number, v: number, jet: Float64Array): void {
    this.#sumHomogeneous(confine(u, this.uRange), confine(v, this.vRange));
    const inverseWeight = 1 / sums[3];
    for (let k = 0; k < 3; k++) {
      const point = (jet[k] = sums[k] * inverseWeight);
      const su = (jet[3 + k] = (sums[4 + k] - sums[7] * point) * inverseWeight);
      const sv = (jet[6 + k] = (sums[8 + k] - sums[11] * point) * inverseWeight);
      jet[9 + k] = (sums[12 + k] - 2 * sums[7] * su - sums[15] * point) * inverseWeight;
      jet[12 + k] = (sums[16 + k] - sums[7] * sv - sums[11] * su - sums[19] * point) * inverseWeight;
      jet[15 + k] = (sums[20 + k] - 2 * sums[11] * sv - sums[23] * point) * inverseWeight;
    }
  }

  #sumHomogeneous(u: number, v: number): void {
    const { degree, count, values, slopes, bends } = this.#u;
    const across = this.#v;
    const points = this.#points;
    const first = this.#u.evaluate(u) + count * across.evaluate(v);
    sums.fill(0);
    for (let j = 0; j <= across.degree; j++) {
      for (let k = 0; k < 4; k++) {
        let value = 0;
        let slope = 0;
        let bend = 0;
        for (let i = 0, at = 4 * (first + j * count) + k; i <= degree; i++, at += 4) {
          value += values[i] * points[at];
          slope += slopes[i] * points[at];
          bend += bends[i] * points[at];
        }
        sums[k] += across.values[j] * value;
        sums[4 + k] += across.values[j] * slope;
        sums[8 + k] += across.slopes[j] * value;
        sums[12 + k] += across.values[j] * bend;
        sums[16 + k] += across.slopes[j] * slope;
        sums[20 + k] += across.bends[j] * value;
      }
    }
  }
}
