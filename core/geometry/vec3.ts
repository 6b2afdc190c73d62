/** A point or a direction. These functions allocate: they are for building geometry, not for hot loops. */
export type Vec3 = readonly [number, number, number];

export const vec3At = (values: ArrayLike<number>, at = 0): Vec3 => [
  values[at],
  values[at + 1],
  values[at + 2],
];
export const add = (a: Vec3, b: Vec3, times = 1): Vec3 => [
  a[0] + times * b[0],
  a[1] + times * b[1],
  a[2] + times * b[2],
];
export const subtract = (a: Vec3, b: Vec3): Vec3 => add(a, b, -1);
export const scale = (a: Vec3, factor: number): Vec3 => [factor * a[0], factor * a[1], factor * a[2]];
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Vec3): number => length(a[0], a[1], a[2]);
export const distance = (a: Vec3, b: Vec3): number => length(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
export const unit = (a: Vec3): Vec3 => scale(a, 1 / norm(a));

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** Many times quicker than `Math.hypot`. */
export function length(x: number, y: number, z: number): number {
  return Math.sqrt(x * x + y * y + z * z);
}

/** The dot product of two vectors that lie in one array. */
export function dotAt(values: Float64Array, a: number, b: number): number {
  return values[a] * values[b] + values[a + 1] * values[b + 1] + values[a + 2] * values[b + 2];
}
