import { FULL_TURN, UNBOUNDED, confine, evenSteps, type Interval } from '../interval.ts';
import { along, type Transform } from '../transform.ts';
import { dot, type Vec3 } from '../vec3.ts';
import type { Curve } from './curve.ts';

/** origin + t step. With a zero step it stands for a point. */
export class Line implements Curve {
  readonly range = UNBOUNDED;
  readonly breaks = [];
  readonly origin: Vec3;
  readonly step: Vec3;

  constructor(origin: Vec3, step: Vec3) {
    this.origin = origin;
    this.step = step;
  }

  evaluate(at: number, jet: Float64Array): void {
    for (let k = 0; k < 3; k++) {
      jet[k] = this.origin[k] + at * this.step[k];
      jet[3 + k] = this.step[k];
      jet[6 + k] = 0;
    }
  }

  closestParameter(x: number, y: number, z: number): number {
    return along(this.step, this.origin, x, y, z) / (dot(this.step, this.step) || 1);
  }
}

export type ConicKind = 'ellipse' | 'hyperbola' | 'parabola';

/** In its frame's plane: (a cos t, b sin t), (a cosh t, b sinh t) or (a t², b t). The open kinds need a range. */
export class Conic implements Curve {
  readonly range: Interval;
  readonly breaks: readonly number[];
  readonly frame: Transform;
  readonly #kind: ConicKind;
  readonly #a: number;
  readonly #b: number;

  constructor(kind: ConicKind, frame: Transform, a: number, b: number, range = FULL_TURN) {
    this.range = range;
    this.breaks = evenSteps(range.min, range.max, 4);
    this.frame = frame;
    this.#kind = kind;
    this.#a = a;
    this.#b = b;
  }

  evaluate(at: number, jet: Float64Array): void {
    if (this.#kind === 'parabola') {
      this.#put(jet, 0, at * at, at);
      this.#put(jet, 3, 2 * at, 1);
      this.#put(jet, 6, 2, 0);
    } else {
      const sign = this.#kind === 'ellipse' ? -1 : 1;
      const even = sign < 0 ? Math.cos(at) : Math.cosh(at);
      const odd = sign < 0 ? Math.sin(at) : Math.sinh(at);
      this.#put(jet, 0, even, odd);
      this.#put(jet, 3, sign * odd, even);
      this.#put(jet, 6, sign * even, sign * odd);
    }
    for (let k = 0; k < 3; k++) jet[k] += this.frame.origin[k];
  }

  #put(jet: Float64Array, at: number, first: number, second: number): void {
    const { x, y } = this.frame;
    for (let k = 0; k < 3; k++) jet[at + k] = this.#a * first * x[k] + this.#b * second * y[k];
  }
}

export class Circle extends Conic {
  constructor(frame: Transform, radius: number) {
    super('ellipse', frame, radius, radius);
  }

  closestParameter(x: number, y: number, z: number): number {
    return angleAbout(this.frame, x, y, z);
  }
}

/** The angle of a point about a frame's z axis, from 0 to 2π. */
export function angleAbout(frame: Transform, x: number, y: number, z: number): number {
  return confine(
    Math.atan2(along(frame.y, frame.origin, x, y, z), along(frame.x, frame.origin, x, y, z)),
    FULL_TURN,
  );
}
