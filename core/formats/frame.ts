export type Vector = readonly [number, number, number];

/** An origin and three orthonormal axes, in global coordinates. */
export interface Frame {
  readonly origin: Vector;
  readonly axes: readonly [Vector, Vector, Vector];
}

export const GLOBAL_FRAME: Frame = {
  origin: [0, 0, 0],
  axes: [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
};

export const DEGREE = Math.PI / 180;

export function difference(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/** NaN for a zero vector. */
export function unit(a: Vector): Vector {
  const length = Math.hypot(...a);
  return [a[0] / length, a[1] / length, a[2] / length];
}

export function isDegenerate({ axes }: Frame): boolean {
  return axes.flat().some(Number.isNaN);
}

/** Turns a point's local coordinates into global ones, in place. */
export function toGlobal({ origin, axes }: Frame, point: Float64Array): void {
  const x = point[0];
  const y = point[1];
  const z = point[2];
  for (let i = 0; i < 3; i++) point[i] = origin[i] + x * axes[0][i] + y * axes[1][i] + z * axes[2][i];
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
