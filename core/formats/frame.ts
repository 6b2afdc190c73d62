// Local coordinate systems, as mesh files give their nodes in them.
import { mapJet, type Transform } from '../geometry/transform.ts';

const DEGREE = Math.PI / 180;

/** The unit vector along a zero vector is NaN. */
export function isDegenerate({ x, y, z }: Transform): boolean {
  return [...x, ...y, ...z].some(Number.isNaN);
}

/** Turns a point's local coordinates into global ones, in place. */
export function toGlobal(frame: Transform, point: Float64Array): void {
  mapJet(frame, point, 1);
}

/** Turns a radius, an angle in degrees and a height into x, y and z, in place. */
export function fromCylindrical(point: Float64Array): void {
  const radius = point[0];
  point[0] = radius * Math.cos(point[1] * DEGREE);
  point[1] = radius * Math.sin(point[1] * DEGREE);
}

/** The same for a sphere, with both angles in degrees. */
export function fromSpherical(point: Float64Array, azimuth: number, fromPole: number): void {
  point[2] = point[0] * Math.cos(fromPole * DEGREE);
  point[0] *= Math.sin(fromPole * DEGREE);
  point[1] = azimuth;
  fromCylindrical(point);
}
