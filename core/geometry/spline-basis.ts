import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import { interval, stepHolding, type Interval } from './interval.ts';
import type { Vec3 } from './vec3.ts';

/** The B-spline functions of one knot vector, clamped or not, with two derivatives. */
export class SplineBasis {
  readonly degree: number;
  /** The number of functions, and so of control points. */
  readonly count: number;
  readonly range: Interval;
  /** The distinct knots within the range. */
  readonly breaks: readonly number[];
  /** The degree + 1 functions that were not zero in the last evaluation, and their derivatives. */
  readonly values: Float64Array;
  readonly slopes: Float64Array;
  readonly bends: Float64Array;
  readonly #knots: Float64Array;
  readonly #lastSpan: number;

  constructor(degree: number, knots: readonly number[]) {
    this.degree = degree;
    this.count = knots.length - degree - 1;
    if (!Number.isInteger(degree) || degree < 1 || this.count <= degree) {
      throw new UserError(t`a spline of degree ${degree} cannot have ${knots.length} knots`);
    }
    if (
      knots.some((knot, at) => !(knot >= knots[Math.max(0, at - 1)])) ||
      knots[degree] === knots[this.count]
    ) {
      throw new UserError(t`the knots of the spline do not ascend`);
    }
    this.range = interval(knots[degree], knots[this.count]);
    this.breaks = [...new Set(knots.slice(degree, this.count + 1))];
    this.values = new Float64Array(degree + 1);
    this.slopes = new Float64Array(degree + 1);
    this.bends = new Float64Array(degree + 1);
    this.#knots = Float64Array.from(knots);
    this.#lastSpan = knots.findLastIndex((knot) => knot < this.range.max);
  }

  /** Cox and de Boor's recurrence. Returns the index of the first function that is not zero. */
  evaluate(at: number): number {
    const { degree, values, slopes, bends } = this;
    const knots = this.#knots;
    const span = stepHolding(knots, at, degree, this.#lastSpan);
    values[0] = 1;
    slopes[0] = bends[0] = 0;
    for (let p = 1; p <= degree; p++) {
      let value = 0;
      let slope = 0;
      let bend = 0;
      for (let j = 0; j < p; j++) {
        const low = knots[span + j + 1 - p];
        const high = knots[span + j + 1];
        const inverseWidth = 1 / (high - low);
        const share = values[j] * inverseWidth;
        const slopeShare = p * slopes[j] * inverseWidth;
        values[j] = value + (high - at) * share;
        slopes[j] = slope - p * share;
        bends[j] = bend - slopeShare;
        value = (at - low) * share;
        slope = p * share;
        bend = slopeShare;
      }
      values[p] = value;
      slopes[p] = slope;
      bends[p] = bend;
    }
    return span - degree;
  }
}

/** Control points as (wx, wy, wz, w). */
export function homogeneous(
  count: number,
  points: readonly Vec3[],
  weights?: readonly number[],
): Float64Array {
  if (points.length !== count) {
    throw new UserError(
      t`the knots of the spline ask for ${count} control points, but it has ${points.length}`,
    );
  }
  if (weights && (weights.length !== count || weights.some((weight) => !(weight > 0)))) {
    throw new UserError(t`each control point of a spline needs a positive weight`);
  }
  const result = new Float64Array(4 * count);
  points.forEach(([x, y, z], at) => {
    const weight = weights?.[at] ?? 1;
    result.set([weight * x, weight * y, weight * z, weight], 4 * at);
  });
  return result;
}
