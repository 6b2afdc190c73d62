import type { Interval } from '../interval.ts';
import { cross, distance, dot, norm, vec3At, type Vec3 } from '../vec3.ts';

/** The length of a curve's jet: the point, the first derivative and the second. */
export const CURVE_JET = 9;

export interface Curve {
  readonly range: Interval;
  /** Ascending parameters between which the curve is smooth and simple. */
  readonly breaks: readonly number[];
  evaluate(at: number, jet: Float64Array): void;
  /** The parameter of the nearest point, where a closed form gives it and distance grows steadily from there. */
  readonly closestParameter?: (x: number, y: number, z: number) => number;
}

const jet = new Float64Array(CURVE_JET);

export function pointOnCurve(curve: Curve, at: number): Vec3 {
  curve.evaluate(at, jet);
  return vec3At(jet);
}

export function tangentOf(curve: Curve, at: number): Vec3 {
  curve.evaluate(at, jet);
  return vec3At(jet, 3);
}

/** In radians: over a piece that turns no more, the distance from a nearby point has one minimum. */
const MOST_TURN = 0.3;
const MOST_HALVINGS = 6;

/** Halves the steps of `breaks` until each of the curves, given by their derivatives, is nearly straight and even on each. */
export function flatSteps(breaks: readonly number[], tangents: readonly ((at: number) => Vec3)[]): number[] {
  const result = [breaks[0]];
  const divide = (from: number, to: number, depth: number): void => {
    const samples = tangents.map((tangent) =>
      [0.001, 0.3, 0.7, 0.999].map((share) => tangent(from + share * (to - from))),
    );
    const negligible = 1e-4 * Math.max(...samples.flat().map(norm));
    if (depth < MOST_HALVINGS && samples.some((row) => bends(row, negligible))) {
      divide(from, (from + to) / 2, depth + 1);
      divide((from + to) / 2, to, depth + 1);
    } else result.push(to);
  };
  for (let step = 1; step < breaks.length; step++) divide(breaks[step - 1], breaks[step], 0);
  return result;
}

function bends(tangents: readonly Vec3[], negligible: number): boolean {
  const fastest = Math.max(...tangents.map(norm));
  if (fastest <= negligible) return false;
  let turn = 0;
  for (let k = 1; k < tangents.length; k++) {
    turn += Math.atan2(norm(cross(tangents[k - 1], tangents[k])), dot(tangents[k - 1], tangents[k]));
  }
  return turn > MOST_TURN || tangents.some((tangent) => distance(tangent, tangents[0]) > 0.9 * fastest);
}
