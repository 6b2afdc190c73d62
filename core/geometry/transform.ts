import { add, cross, dot, norm, scale, unit, type Vec3 } from './vec3.ts';

/** An affine map, as the images of the origin and of the three axes. With unit axes at right angles it is a frame. */
export interface Transform {
  readonly origin: Vec3;
  readonly x: Vec3;
  readonly y: Vec3;
  readonly z: Vec3;
}

export function scaling(factor: number): Transform {
  return { origin: [0, 0, 0], x: [factor, 0, 0], y: [0, factor, 0], z: [0, 0, factor] };
}

export const IDENTITY = scaling(1);

/** The right-handed frame about `axis` whose x is nearest to `reference`. */
export function frameAbout(origin: Vec3, axis: Vec3, reference: Vec3 = [1, 0, 0]): Transform {
  const z = unit(axis);
  const normals = [unit(reference), IDENTITY.x, IDENTITY.y].map((candidate) => cross(z, candidate));
  const y = unit(normals.find((normal) => norm(normal) > 1e-9) ?? IDENTITY.y);
  return { origin, x: cross(y, z), y, z };
}

export function mapDirection({ x, y, z }: Transform, direction: Vec3): Vec3 {
  return add(add(scale(x, direction[0]), y, direction[1]), z, direction[2]);
}

export function mapPoint(transform: Transform, point: Vec3): Vec3 {
  return add(transform.origin, mapDirection(transform, point));
}

/** Maps a point and the derivatives that follow it, `count` vectors in all, in place. */
export function mapJet({ origin, x, y, z }: Transform, jet: Float64Array, count: number): void {
  for (let at = 0; at < 3 * count; at += 3) {
    const a = jet[at];
    const b = jet[at + 1];
    const c = jet[at + 2];
    for (let k = 0; k < 3; k++) jet[at + k] = a * x[k] + b * y[k] + c * z[k];
  }
  for (let k = 0; k < 3; k++) jet[k] += origin[k];
}

/** `inner` first, then `outer`. */
export function compose(outer: Transform, inner: Transform): Transform {
  return {
    origin: mapPoint(outer, inner.origin),
    x: mapDirection(outer, inner.x),
    y: mapDirection(outer, inner.y),
    z: mapDirection(outer, inner.z),
  };
}

export function invert({ origin, x, y, z }: Transform): Transform {
  const determinant = dot(x, cross(y, z));
  const rows = [cross(y, z), cross(z, x), cross(x, y)].map((row) => scale(row, 1 / determinant));
  const solve = (vector: Vec3): Vec3 => [dot(rows[0], vector), dot(rows[1], vector), dot(rows[2], vector)];
  return {
    origin: solve(scale(origin, -1)),
    x: solve(IDENTITY.x),
    y: solve(IDENTITY.y),
    z: solve(IDENTITY.z),
  };
}

export function isIdentity(transform: Transform): boolean {
  return (['origin', 'x', 'y', 'z'] as const).every((part) =>
    transform[part].every((value, k) => value === IDENTITY[part][k]),
  );
}

/** Whether the map keeps shapes, so that the nearest point maps to the nearest point. */
export function isSimilarity({ x, y, z }: Transform): boolean {
  const faults = [dot(x, y), dot(y, z), dot(z, x), dot(y, y) - dot(x, x), dot(z, z) - dot(x, x)];
  return faults.every((fault) => Math.abs(fault) < 1e-6 * dot(x, x));
}

/** The component of (x, y, z) - origin along `axis`. */
export function along(axis: Vec3, origin: Vec3, x: number, y: number, z: number): number {
  return axis[0] * (x - origin[0]) + axis[1] * (y - origin[1]) + axis[2] * (z - origin[2]);
}
