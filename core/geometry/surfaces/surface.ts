import type { Interval } from '../interval.ts';
import type { Projection } from '../projection.ts';
import { vec3At, type Vec3 } from '../vec3.ts';

/** The length of a surface's jet: the point, then its derivatives by u, v, uu, uv and vv. */
export const SURFACE_JET = 18;

/** A part of a surface's domain. */
export interface Region {
  contains(u: number, v: number): boolean;
}

export interface Surface {
  readonly uRange: Interval;
  readonly vRange: Interval;
  /** Ascending parameters between which the surface is smooth and simple. */
  readonly uBreaks: readonly number[];
  readonly vBreaks: readonly number[];
  evaluate(u: number, v: number, jet: Float64Array): void;
  /** Finds the nearest point of the whole surface. */
  project(x: number, y: number, z: number, foot: Projection): void;
  /** Finds the nearest point downhill of the parameters that `foot` holds, across seams too. */
  projectFromHint(x: number, y: number, z: number, foot: Projection): void;
  /** Replaces `best` by any nearer local minimum of distance that lies in the region. Absent where there is only one. */
  readonly improveWithin?: (region: Region, x: number, y: number, z: number, best: Projection) => void;
}

const jet = new Float64Array(SURFACE_JET);

export function pointOnSurface(surface: Surface, u: number, v: number): Vec3 {
  surface.evaluate(u, v, jet);
  return vec3At(jet);
}

export function partialOf(surface: Surface, by: 'u' | 'v', u: number, v: number): Vec3 {
  surface.evaluate(u, v, jet);
  return vec3At(jet, by === 'u' ? 3 : 6);
}

/** Writes the unit normal, along Su × Sv, of a jet. It is zero at a pole. */
export function normalOf(of: Float64Array, normal: Float64Array, at = 0): void {
  const x = of[4] * of[8] - of[5] * of[7];
  const y = of[5] * of[6] - of[3] * of[8];
  const z = of[3] * of[7] - of[4] * of[6];
  const size = Math.sqrt(x * x + y * y + z * z) || 1;
  normal[at] = x / size;
  normal[at + 1] = y / size;
  normal[at + 2] = z / size;
}
