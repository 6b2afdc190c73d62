import { angleAbout } from '../curves/analytic.ts';
import { FULL_TURN, UNBOUNDED, confine, evenSteps, interval, type Interval } from '../interval.ts';
import type { Projection } from '../projection.ts';
import { along, mapJet, type Transform } from '../transform.ts';
import { add, length } from '../vec3.ts';
import { SURFACE_JET, type Surface } from './surface.ts';

const jet = new Float64Array(SURFACE_JET);
const QUARTERS = evenSteps(0, 2 * Math.PI, 4);

/** A surface whose nearest point has a closed form. */
export abstract class ElementarySurface implements Surface {
  abstract readonly uRange: Interval;
  abstract readonly vRange: Interval;
  readonly uBreaks: readonly number[] = [];
  readonly vBreaks: readonly number[] = [];
  readonly frame: Transform;

  constructor(frame: Transform) {
    this.frame = frame;
  }

  abstract evaluate(u: number, v: number, out: Float64Array): void;
  abstract project(x: number, y: number, z: number, foot: Projection): void;
  /** The surface at a distance along the normal. */
  abstract offset(by: number): ElementarySurface;

  projectFromHint(x: number, y: number, z: number, foot: Projection): void {
    this.project(x, y, z, foot);
  }
}

export class Plane extends ElementarySurface {
  readonly uRange = UNBOUNDED;
  readonly vRange = UNBOUNDED;

  evaluate(u: number, v: number, out: Float64Array): void {
    out.fill(0, 0, SURFACE_JET);
    out[0] = u;
    out[1] = v;
    out[3] = out[7] = 1;
    mapJet(this.frame, out, 3);
  }

  project(x: number, y: number, z: number, foot: Projection): void {
    const u = along(this.frame.x, this.frame.origin, x, y, z);
    const v = along(this.frame.y, this.frame.origin, x, y, z);
    this.evaluate(u, v, jet);
    foot.set(jet, u, v, x, y, z);
  }

  offset(by: number): Plane {
    return new Plane({ ...this.frame, origin: add(this.frame.origin, this.frame.z, by) });
  }
}

/** Turned about the frame's z axis by the angle u, so that the nearest point lies in the point's own meridian. */
abstract class Turned extends ElementarySurface {
  readonly uRange = FULL_TURN;
  override readonly uBreaks = QUARTERS;

  /** Writes the meridian's jet in the frame's xz plane, at the places of the point and of the derivatives by v and vv. */
  protected abstract meridian(v: number, out: Float64Array): void;
  protected abstract closestOnMeridian(radius: number, height: number): number;

  evaluate(u: number, v: number, out: Float64Array): void {
    out.fill(0, 0, SURFACE_JET);
    this.meridian(v, out);
    turnJet(u, out);
    mapJet(this.frame, out, 6);
  }

  project(x: number, y: number, z: number, foot: Projection): void {
    const { frame } = this;
    const radius = length(along(frame.x, frame.origin, x, y, z), along(frame.y, frame.origin, x, y, z), 0);
    const u = angleAbout(frame, x, y, z);
    const v = confine(this.closestOnMeridian(radius, along(frame.z, frame.origin, x, y, z)), this.vRange);
    this.evaluate(u, v, jet);
    foot.set(jet, u, v, x, y, z);
  }
}

/** Turns a profile's point and its derivatives by v and vv about the z axis, and adds the derivatives by the angle u. */
export function turnJet(u: number, out: Float64Array): void {
  const cos = Math.cos(u);
  const sin = Math.sin(u);
  rotate(out, 0, 0, cos, sin);
  rotate(out, 6, 6, cos, sin);
  rotate(out, 15, 15, cos, sin);
  rotate(out, 0, 3, 0, 1);
  rotate(out, 0, 9, -1, 0);
  rotate(out, 6, 12, 0, 1);
  out[5] = out[11] = out[14] = 0;
}

function rotate(out: Float64Array, from: number, to: number, cos: number, sin: number): void {
  const x = out[from];
  const y = out[from + 1];
  out[to] = cos * x - sin * y;
  out[to + 1] = sin * x + cos * y;
}

/** One nappe of a cone, with v the height. With no slope it is a cylinder. */
export class Cone extends Turned {
  readonly vRange: Interval;
  readonly #radius: number;
  readonly #slope: number;

  /** The radius at height v is `radius + slope v`. */
  constructor(frame: Transform, radius: number, slope = 0) {
    super(frame);
    this.#radius = radius;
    this.#slope = slope;
    this.vRange = interval(slope > 0 ? -radius / slope : -Infinity, slope < 0 ? -radius / slope : Infinity);
  }

  protected meridian(v: number, out: Float64Array): void {
    out[0] = this.#radius + this.#slope * v;
    out[2] = v;
    out[6] = this.#slope;
    out[8] = 1;
  }

  protected closestOnMeridian(radius: number, height: number): number {
    return (height + this.#slope * (radius - this.#radius)) / (1 + this.#slope ** 2);
  }

  offset(by: number): Cone {
    return new Cone(this.frame, this.#radius + by * Math.hypot(1, this.#slope), this.#slope);
  }
}

/**
 * With v the angle round the tube. A tube that meets the axis ends there in poles: a major radius of zero gives a
 * sphere, and a negative one the inner part of a torus that crosses itself.
 */
export class Torus extends Turned {
  readonly vRange: Interval;
  override readonly vBreaks: readonly number[];
  readonly #major: number;
  readonly #minor: number;

  constructor(frame: Transform, major: number, minor: number) {
    super(frame);
    this.#major = major;
    this.#minor = minor;
    const pole = Math.acos(-major / minor);
    this.vRange = major > minor ? FULL_TURN : interval(-pole, pole);
    this.vBreaks = evenSteps(this.vRange.min, this.vRange.max, 4);
  }

  protected meridian(v: number, out: Float64Array): void {
    const outward = this.#minor * Math.cos(v);
    const upward = this.#minor * Math.sin(v);
    out[0] = this.#major + outward;
    out[2] = upward;
    out[6] = out[17] = -upward;
    out[8] = outward;
    out[15] = -outward;
  }

  protected closestOnMeridian(radius: number, height: number): number {
    return Math.atan2(height, radius - this.#major);
  }

  offset(by: number): Torus {
    return new Torus(this.frame, this.#major, this.#minor + by);
  }
}
