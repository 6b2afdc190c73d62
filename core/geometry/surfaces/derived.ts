import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { breaksBetween, clamp, confine, interval, type Interval } from '../interval.ts';
import type { Projection } from '../projection.ts';
import { invert, isSimilarity, mapJet, type Transform } from '../transform.ts';
import { dotAt, norm } from '../vec3.ts';
import { ElementarySurface } from './elementary.ts';
import { FreeFormSurface } from './free-form.ts';
import { SURFACE_JET, normalOf, type Region, type Surface } from './surface.ts';

export function isFiniteSurface({ uRange, vRange }: Surface): boolean {
  return Number.isFinite(uRange.max - uRange.min + vRange.max - vRange.min);
}

/** A finite rectangle of a surface's domain, with the same parameters. */
export class SurfacePatch extends FreeFormSurface {
  readonly uRange: Interval;
  readonly vRange: Interval;
  readonly uBreaks: readonly number[];
  readonly vBreaks: readonly number[];
  readonly basis: Surface;

  constructor(basis: Surface, uRange = basis.uRange, vRange = basis.vRange) {
    super();
    this.basis = basis;
    this.uRange = partOf(basis.uRange, uRange);
    this.vRange = partOf(basis.vRange, vRange);
    this.uBreaks = breaksBetween(basis.uBreaks, basis.uRange, this.uRange.min, this.uRange.max);
    this.vBreaks = breaksBetween(basis.vBreaks, basis.vRange, this.vRange.min, this.vRange.max);
  }

  evaluate(u: number, v: number, out: Float64Array): void {
    this.basis.evaluate(u, v, out);
  }
}

function partOf(whole: Interval, { min, max }: Interval): Interval {
  if (!whole.periodic) return interval(Math.max(min, whole.min), Math.min(max, whole.max));
  const period = whole.max - whole.min;
  return max - min > period * (1 - 1e-7) ? interval(min, min + period, true) : interval(min, max);
}

export function offsetSurface(basis: Surface, by: number): Surface {
  if (basis instanceof PlacedSurface) return basis.offset(by);
  return basis instanceof ElementarySurface ? basis.offset(by) : new OffsetSurface(basis, by);
}

/** Second derivatives would need the basis's third, so they are the basis's own: projection converges all the same. */
class OffsetSurface extends SurfacePatch {
  readonly #by: number;
  readonly #inner = new Float64Array(SURFACE_JET + 3);

  constructor(basis: Surface, by: number) {
    super(basis);
    this.#by = by;
  }

  override evaluate(u: number, v: number, out: Float64Array): void {
    const jet = this.#inner;
    const normal = SURFACE_JET;
    this.basis.evaluate(u, v, out);
    // A pole has a normal only as a limit from inside.
    this.basis.evaluate(justInside(u, this.uRange), justInside(v, this.vRange), jet);
    normalOf(jet, jet, normal);
    // Weingarten's equations give the normal's derivatives from the two fundamental forms.
    const e = dotAt(jet, 3, 3);
    const f = dotAt(jet, 3, 6);
    const g = dotAt(jet, 6, 6);
    const l = dotAt(jet, 9, normal);
    const m = dotAt(jet, 12, normal);
    const n = dotAt(jet, 15, normal);
    const factor = this.#by / (e * g - f * f || Infinity);
    for (let k = 0; k < 3; k++) {
      out[k] += this.#by * jet[normal + k];
      out[3 + k] += factor * ((m * f - l * g) * jet[3 + k] + (l * f - m * e) * jet[6 + k]);
      out[6 + k] += factor * ((n * f - m * g) * jet[3 + k] + (m * f - n * e) * jet[6 + k]);
    }
  }
}

function justInside(at: number, range: Interval): number {
  const margin = 1e-9 * (range.max - range.min);
  return clamp(confine(at, range), range.min + margin, range.max - margin);
}

/** A surface that is moved, turned, mirrored or scaled evenly. It shares the search structures of its basis. */
export class PlacedSurface implements Surface {
  readonly uRange: Interval;
  readonly vRange: Interval;
  readonly uBreaks: readonly number[];
  readonly vBreaks: readonly number[];
  readonly #basis: Surface;
  readonly #transform: Transform;
  readonly #inverse: Transform;
  readonly #factor: number;
  readonly #point = new Float64Array(3);

  constructor(basis: Surface, transform: Transform) {
    if (!isSimilarity(transform)) throw new UserError(t`a surface is placed by a matrix that distorts it`);
    this.uRange = basis.uRange;
    this.vRange = basis.vRange;
    this.uBreaks = basis.uBreaks;
    this.vBreaks = basis.vBreaks;
    this.#basis = basis;
    this.#transform = transform;
    this.#inverse = invert(transform);
    this.#factor = norm(transform.x);
  }

  evaluate(u: number, v: number, jet: Float64Array): void {
    this.#basis.evaluate(u, v, jet);
    mapJet(this.#transform, jet, 6);
  }

  project(x: number, y: number, z: number, foot: Projection): void {
    const local = this.#map(this.#inverse, x, y, z);
    this.#basis.project(local[0], local[1], local[2], foot);
    this.#place(foot, x, y, z);
  }

  projectFromHint(x: number, y: number, z: number, foot: Projection): void {
    const local = this.#map(this.#inverse, x, y, z);
    this.#basis.projectFromHint(local[0], local[1], local[2], foot);
    this.#place(foot, x, y, z);
  }

  improveWithin(region: Region, x: number, y: number, z: number, best: Projection): void {
    const local = this.#map(this.#inverse, x, y, z);
    const before = best.distance;
    best.distance /= this.#factor;
    this.#basis.improveWithin?.(region, local[0], local[1], local[2], best);
    if (best.distance < before / this.#factor) this.#place(best, x, y, z);
    else best.distance = before;
  }

  offset(by: number): Surface {
    return new PlacedSurface(offsetSurface(this.#basis, by / this.#factor), this.#transform);
  }

  #place(foot: Projection, x: number, y: number, z: number): void {
    foot.set(this.#map(this.#transform, foot.x, foot.y, foot.z), foot.u, foot.v, x, y, z);
  }

  #map(transform: Transform, x: number, y: number, z: number): Float64Array {
    const point = this.#point;
    point[0] = x;
    point[1] = y;
    point[2] = z;
    mapJet(transform, point, 1);
    return point;
  }
}
