import { length } from './vec3.ts';

/** The nearest point found on a curve or a surface. The caller makes one and reuses it, so that queries allocate nothing. */
export class Projection {
  x = NaN;
  y = NaN;
  z = NaN;
  /** The parameters of the point. A curve has only `u`. */
  u = NaN;
  v = NaN;
  /** From the point that was projected. */
  distance = Infinity;

  /** Takes the first three of `point` as the foot of (x, y, z). */
  set(point: Float64Array, u: number, v: number, x: number, y: number, z: number): void {
    this.x = point[0];
    this.y = point[1];
    this.z = point[2];
    this.u = u;
    this.v = v;
    this.distance = length(point[0] - x, point[1] - y, point[2] - z);
  }

  copy(other: Projection): void {
    this.x = other.x;
    this.y = other.y;
    this.z = other.z;
    this.u = other.u;
    this.v = other.v;
    this.distance = other.distance;
  }
}
