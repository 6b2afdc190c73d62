import { BoxTree, boxAround, diagonal, unionOf, type Box } from '../box-tree.ts';
import {
  breaksBetween,
  clamp,
  confine,
  evenSteps,
  interval,
  shortestStep,
  type Interval,
} from '../interval.ts';
import { Projection } from '../projection.ts';
import { add, distance, dotAt, scale, type Vec3 } from '../vec3.ts';
import { CURVE_JET, flatSteps, pointOnCurve, tangentOf, type Curve } from './curve.ts';
import { CLOSING_GAP } from './nurbs-curve.ts';

const jet = new Float64Array(CURVE_JET);
const candidate = new Projection();

interface Pieces {
  readonly steps: readonly number[];
  readonly tree: BoxTree;
  readonly bounds: Box;
}

/** A finite stretch of a curve, with the same parameter. On a closed curve it may run past the end of the range. */
export class TrimmedCurve implements Curve {
  readonly basis: Curve;
  readonly range: Interval;
  readonly breaks: readonly number[];
  readonly start: Vec3;
  readonly end: Vec3;
  #pieces?: Pieces;

  constructor(basis: Curve, from = basis.range.min, to = basis.range.max) {
    this.basis = basis;
    this.breaks = breaksBetween(basis.breaks, basis.range, from, to);
    this.start = pointOnCurve(basis, from);
    this.end = pointOnCurve(basis, to);
    const size = diagonal(boxAround(evenSteps(from, to, 3).map((at) => pointOnCurve(basis, at))));
    this.range = interval(from, to, distance(this.start, this.end) < CLOSING_GAP * size);
  }

  /** Parameters that cut the curve into nearly straight pieces. */
  get steps(): readonly number[] {
    return this.#cut().steps;
  }

  get bounds(): Box {
    return this.#cut().bounds;
  }

  /** The point at a share of the range, from 0 to 1. */
  pointAtShare(share: number): Vec3 {
    return pointOnCurve(this, this.range.min + share * (this.range.max - this.range.min));
  }

  evaluate(at: number, out: Float64Array): void {
    this.basis.evaluate(confine(at, this.range), out);
  }

  /** Finds the nearest point of the whole stretch. */
  project(x: number, y: number, z: number, foot: Projection): void {
    if (this.basis.closestParameter) {
      const { min, max } = this.range;
      const middle = (min + max) / 2;
      const step = shortestStep(this.basis.closestParameter(x, y, z) - middle, this.basis.range);
      const at = clamp(middle + step, min, max);
      this.basis.evaluate(at, jet);
      foot.set(jet, at, 0, x, y, z);
    } else {
      foot.distance = Infinity;
      this.#cut().tree.nearest(x, y, z, foot, improveOnPiece, this);
    }
  }

  #cut(): Pieces {
    if (this.#pieces) return this.#pieces;
    const steps = flatSteps(this.breaks, [(at) => tangentOf(this.basis, at)]);
    const boxes = steps.slice(1).map((to, piece) => {
      const points = evenSteps(steps[piece], to, 4).map((at) => pointOnCurve(this.basis, at));
      const sags = [1, 2, 3].map((k) => distance(points[k], scale(add(points[k - 1], points[k + 1]), 0.5)));
      return boxAround(points, Math.max(...sags));
    });
    return (this.#pieces = { steps, tree: new BoxTree(boxes), bounds: unionOf(boxes) });
  }
}

/** Newton's method on the slope of the distance, kept within a bracket that shrinks. */
function improveOnPiece(
  piece: number,
  x: number,
  y: number,
  z: number,
  best: Projection,
  curve: TrimmedCurve,
): void {
  const width = curve.steps[piece + 1] - curve.steps[piece];
  const first = curve.steps[piece];
  // Just short of the end, where the derivatives are still this piece's.
  const last = first + width * (1 - 1e-13);
  let low = -Infinity;
  let high = Infinity;
  let at = first + width / 2;
  for (let iteration = 0; iteration < 60; iteration++) {
    curve.basis.evaluate(at, jet);
    candidate.set(jet, at, 0, x, y, z);
    jet[0] -= x;
    jet[1] -= y;
    jet[2] -= z;
    const slope = dotAt(jet, 0, 3);
    const curvature = dotAt(jet, 3, 3) + dotAt(jet, 0, 6);
    if (slope > 0) high = at;
    else low = at;
    let next = clamp(curvature > 0 ? at - slope / curvature : slope > 0 ? first : last, first, last);
    if (Math.abs(next - at) < 1e-12 * width) break;
    if (next <= low || next >= high) next = (Math.max(low, first) + Math.min(high, last)) / 2;
    at = next;
  }
  if (candidate.distance < best.distance) best.copy(candidate);
}

/** The stretch that runs forward from one point of a curve to another; the whole of a closed curve if they are one. */
export function trimBetween(curve: Curve, start: Vec3, end: Vec3): TrimmedCurve {
  const { min, max, periodic } = curve.range;
  const whole = curve.closestParameter ? undefined : new TrimmedCurve(curve);
  const [from, to] = [start, end].map((point) => {
    if (curve.closestParameter) return curve.closestParameter(...point);
    const foot = new Projection();
    whole?.project(...point, foot);
    return foot.u;
  });
  if (periodic) {
    const sweep = confine(to - from, interval(0, max - min, true));
    return new TrimmedCurve(curve, from, from + (sweep < 1e-9 * (max - min) ? max - min : sweep));
  }
  // A spline that closes only roughly has both its ends at the vertex.
  if (whole && to <= from) {
    const reach = 1e-3 * diagonal(whole.bounds);
    if (distance(whole.start, whole.end) < reach) {
      return new TrimmedCurve(
        curve,
        distance(start, whole.start) < reach ? min : from,
        distance(end, whole.end) < reach ? max : to,
      );
    }
  }
  return new TrimmedCurve(curve, Math.min(from, to), Math.max(from, to));
}
