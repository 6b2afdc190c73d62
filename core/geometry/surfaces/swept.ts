import { CURVE_JET, type Curve } from '../curves/curve.ts';
import { FULL_TURN, breaksBetween, evenSteps, interval, type Interval } from '../interval.ts';
import { invert, mapJet, type Transform } from '../transform.ts';
import type { Vec3 } from '../vec3.ts';
import { turnJet } from './elementary.ts';
import { FreeFormSurface } from './free-form.ts';
import { SURFACE_JET } from './surface.ts';

/** A finite profile, whose parameter is v, turned about the frame's z axis by the angle u. */
export class Revolution extends FreeFormSurface {
  readonly uRange: Interval;
  readonly vRange: Interval;
  readonly uBreaks: readonly number[];
  readonly vBreaks: readonly number[];
  readonly #profile: Curve;
  readonly #frame: Transform;
  readonly #toFrame: Transform;
  readonly #jet = new Float64Array(CURVE_JET);

  constructor(profile: Curve, frame: Transform, angles = FULL_TURN) {
    super();
    this.uRange = angles;
    this.vRange = profile.range;
    this.uBreaks = evenSteps(angles.min, angles.max, Math.ceil((angles.max - angles.min) / 2.1));
    this.vBreaks = profile.breaks;
    this.#profile = profile;
    this.#frame = frame;
    this.#toFrame = invert(frame);
  }

  evaluate(u: number, v: number, out: Float64Array): void {
    const jet = this.#jet;
    this.#profile.evaluate(v, jet);
    mapJet(this.#toFrame, jet, 3);
    for (let k = 0; k < 3; k++) {
      out[k] = jet[k];
      out[6 + k] = jet[3 + k];
      out[15 + k] = jet[6 + k];
    }
    turnJet(u, out);
    mapJet(this.#frame, out, 6);
  }
}

/** profile(u) + v step. */
export class Extrusion extends FreeFormSurface {
  readonly uRange: Interval;
  readonly vRange: Interval;
  readonly uBreaks: readonly number[];
  readonly vBreaks = [];
  readonly #profile: Curve;
  readonly #step: Vec3;

  constructor(profile: Curve, step: Vec3, vRange: Interval) {
    super();
    this.uRange = profile.range;
    this.vRange = vRange;
    this.uBreaks = profile.breaks;
    this.#profile = profile;
    this.#step = step;
  }

  evaluate(u: number, v: number, out: Float64Array): void {
    this.#profile.evaluate(u, out);
    for (let k = 0; k < 3; k++) {
      out[k] += v * this.#step[k];
      out[9 + k] = out[6 + k];
      out[6 + k] = this.#step[k];
    }
    out.fill(0, 12, SURFACE_JET);
  }
}

/** Straight lines between the points of two finite rails at equal shares u of their ranges. */
export class RuledSurface extends FreeFormSurface {
  readonly uRange: Interval;
  readonly vRange = interval(0, 1);
  readonly uBreaks: readonly number[];
  readonly vBreaks = [];
  readonly #rails: readonly Curve[];
  readonly #jet = new Float64Array(CURVE_JET);

  constructor(first: Curve, second: Curve) {
    super();
    this.#rails = [first, second];
    this.uRange = interval(0, 1, first.range.periodic && second.range.periodic);
    const shares = this.#rails.flatMap(({ breaks, range }) =>
      breaks.map((at) => (at - range.min) / (range.max - range.min)),
    );
    this.uBreaks = breaksBetween(
      shares.sort((a, b) => a - b),
      this.vRange,
      0,
      1,
    );
  }

  evaluate(u: number, v: number, out: Float64Array): void {
    const jet = this.#jet;
    out.fill(0, 0, SURFACE_JET);
    for (let rail = 0; rail < 2; rail++) {
      const { min, max } = this.#rails[rail].range;
      const width = max - min;
      const weight = rail ? v : 1 - v;
      const sign = rail ? 1 : -1;
      this.#rails[rail].evaluate(min + u * width, jet);
      for (let k = 0; k < 3; k++) {
        out[k] += weight * jet[k];
        out[3 + k] += weight * width * jet[3 + k];
        out[6 + k] += sign * jet[k];
        out[9 + k] += weight * width * width * jet[6 + k];
        out[12 + k] += sign * width * jet[3 + k];
      }
    }
  }
}
