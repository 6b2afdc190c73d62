import { boxAround, diagonal } from '../box-tree.ts';
import { CURVE_JET, type Curve } from '../curves/curve.ts';
import { clamp, confine, evenSteps, shortestStep, type Interval } from '../interval.ts';
import { Projection } from '../projection.ts';
import { pointOnSurface, type Region, type Surface } from '../surfaces/surface.ts';
import type { Vec3 } from '../vec3.ts';
import type { EdgeUse } from './draft.ts';
import { outlineOf, type Chord, type Outline } from './outline.ts';

const jet = new Float64Array(CURVE_JET);
const foot = new Projection();

/** Shares of a range that no designer chooses, to keep paths clear of vertices and edges. */
const ODD_SHARE = 0.4142135623731;
const NUDGE = 1.7320508e-9;
const SLIVER_HALVINGS = 10;

/**
 * The part of a surface that a face's edges enclose. A point is inside or not by the parity of the edges crossed on a
 * path to an anchor: first along v, then along u. The path crosses no seam and no pole, so neither needs an edge.
 */
export class Trim implements Region {
  readonly #surface: Surface;
  readonly #outline: Outline;
  /** The chords by slices of u. */
  readonly #slices: Chord[][];
  readonly #uFirst: number;
  readonly #sliceWidth: number;
  readonly #anchorV: number;
  /** Where the outline crosses the line v = anchorV. */
  readonly #anchorCrossings: number[] = [];
  readonly #insideParity: boolean;

  /** `borders` leaves out seams and poles. `inside` is any point known to lie within the face. */
  constructor(surface: Surface, borders: readonly EdgeUse[], inside?: Vec3) {
    const { uRange, vRange } = surface;
    this.#surface = surface;
    this.#outline = outlineOf(surface, borders);
    const { chords } = this.#outline;
    const us = chords.flatMap(({ from, to }) => [from.u, to.u]);
    this.#uFirst = uRange.periodic ? uRange.min : us.reduce((a, b) => Math.min(a, b));
    const uLast = uRange.periodic ? uRange.max : us.reduce((a, b) => Math.max(a, b));
    this.#slices = Array.from({ length: Math.ceil(chords.length / 4) }, () => []);
    this.#sliceWidth = (uLast - this.#uFirst) / this.#slices.length || 1;
    for (const chord of chords) this.#file(chord);

    const openV = openSide(vRange, uRange, (v, u) => pointOnSurface(surface, u, v));
    if (openV) {
      this.#anchorV = openV * Infinity;
      this.#insideParity = true;
      return;
    }
    this.#anchorV = vRange.min + ODD_SHARE * (vRange.max - vRange.min);
    for (const { from, to, du } of chords) {
      const share = crossingShare(from.v, to.v, this.#anchorV, vRange);
      if (share >= 0)
        this.#anchorCrossings.push(
          uRange.periodic ? confine(from.u + share * du, uRange) : from.u + share * du,
        );
    }
    const openU = openSide(uRange, vRange, (u, v) => pointOnSurface(surface, u, v));
    if (openU) this.#insideParity = openU < 0 || this.#anchorCrossings.length % 2 === 0;
    else if (inside) {
      surface.project(...inside, foot);
      this.#insideParity = this.#parity(foot.u, foot.v);
    } else this.#insideParity = this.#parityOnTheLeft();
  }

  contains(u: number, v: number): boolean {
    return this.#parity(u, v) === this.#insideParity;
  }

  /** On a closed surface, only the direction of the edges tells which side is the face. Each chord votes by its length. */
  #parityOnTheLeft(): boolean {
    const { chords, uScale, vScale } = this.#outline;
    let votes = 0;
    for (const { curve, forward, from, to, du, dv } of chords) {
      curve.evaluate((from.at + to.at) / 2, jet);
      this.#surface.project(jet[0], jet[1], jet[2], foot);
      const left = forward ? 1e-3 : -1e-3;
      const uStep = (-left * dv * uScale) / vScale;
      const vStep = (left * du * vScale) / uScale;
      const { u, v } = foot;
      const difference =
        Number(this.#parity(u + uStep, v + vStep)) - Number(this.#parity(u - uStep, v - vStep));
      votes += difference * Math.hypot(du / uScale, dv / vScale);
    }
    return votes > 0;
  }

  #parity(givenU: number, givenV: number): boolean {
    const { uRange, vRange } = this.#surface;
    const u = nudged(givenU, uRange, NUDGE * this.#outline.uScale);
    const v = nudged(givenV, vRange, ODD_SHARE * NUDGE * this.#outline.vScale);
    let odd = false;
    for (const crossing of this.#anchorCrossings) if (crossing < u) odd = !odd;
    for (const { curve, from, to, du, dv, uSlack, vSlack } of this.#slices[
      clamp(this.#sliceOf(u), 0, this.#slices.length - 1)
    ]) {
      const share = crossingShare(from.u, to.u, u, uRange);
      if (share >= 0) {
        const crossing = confine(from.v + share * dv, vRange);
        if (crossing < v !== crossing < this.#anchorV) odd = !odd;
      }
      const au = shortestStep(from.u - u, uRange);
      const av = shortestStep(from.v - v, vRange);
      if (this.#inSliver(curve, from.at, to.at, u, v, au, av, au + du, av + dv, uSlack, vSlack, 0))
        odd = !odd;
    }
    return odd;
  }

  /** Whether (u, v) lies between a chord, from a to b as seen from there, and its true edge: a sum of ever thinner triangles. */
  #inSliver(
    curve: Curve,
    from: number,
    to: number,
    u: number,
    v: number,
    au: number,
    av: number,
    bu: number,
    bv: number,
    uSlack: number,
    vSlack: number,
    depth: number,
  ): boolean {
    const width = Math.abs(bu - au);
    const height = Math.abs(bv - av);
    const area = au * bv - av * bu;
    if (Math.abs(au + bu) > width + 2 * uSlack || Math.abs(av + bv) > height + 2 * vSlack) return false;
    if (Math.abs(area) >= width * vSlack + height * uSlack || depth === SLIVER_HALVINGS) return false;
    const middle = (from + to) / 2;
    curve.evaluate(middle, jet);
    this.#surface.project(jet[0], jet[1], jet[2], foot);
    const mu = shortestStep(foot.u - u, this.#surface.uRange);
    const mv = shortestStep(foot.v - v, this.#surface.vRange);
    const inTriangle = au * mv - av * mu > 0 === area < 0 && mu * bv - mv * bu > 0 === area < 0;
    const inFirst = this.#inSliver(
      curve,
      from,
      middle,
      u,
      v,
      au,
      av,
      mu,
      mv,
      uSlack / 2.5,
      vSlack / 2.5,
      depth + 1,
    );
    const inSecond = this.#inSliver(
      curve,
      middle,
      to,
      u,
      v,
      mu,
      mv,
      bu,
      bv,
      uSlack / 2.5,
      vSlack / 2.5,
      depth + 1,
    );
    return inTriangle !== (inFirst !== inSecond);
  }

  #sliceOf(u: number): number {
    return Math.floor((u - this.#uFirst) / this.#sliceWidth);
  }

  #file(chord: Chord): void {
    const count = this.#slices.length;
    const reach = Math.abs(chord.du) / 2 + chord.uSlack + NUDGE * this.#outline.uScale;
    const middle = chord.from.u + chord.du / 2;
    const slices = new Set<number>();
    for (let slice = this.#sliceOf(middle - reach); slice <= this.#sliceOf(middle + reach); slice++) {
      if (this.#surface.uRange.periodic) slices.add((slice + 2 * count) % count);
      else {
        slice = Math.max(slice, 0);
        slices.add(Math.min(slice, count - 1));
        if (slice >= count) break;
      }
    }
    if (slices.size === 0) slices.add(0);
    for (const slice of slices) this.#slices[slice].push(chord);
  }
}

function nudged(at: number, range: Interval, by: number): number {
  return range.periodic ? confine(at + by, range) : clamp(at + by, range.min + by, range.max - by);
}

/** How far from `from` to `to` the parameter passes `level`, or -1 where it does not. */
function crossingShare(from: number, to: number, level: number, range: Interval): number {
  const before = shortestStep(from - level, range);
  const after = shortestStep(to - level, range);
  if (before > 0 === after > 0) return -1;
  if (range.periodic && Math.abs(after - before) > (range.max - range.min) / 2) return -1;
  return before / (before - after);
}

/** -1 or 1 for an end of the range past which no face can go on, being neither seam nor pole; else 0. */
function openSide(range: Interval, across: Interval, point: (at: number, other: number) => Vec3): number {
  if (range.periodic) return 0;
  if (range.min === -Infinity) return -1;
  if (range.max === Infinity) return 1;
  const size = (at: number): number =>
    diagonal(boxAround(evenSteps(across.min, across.max, 5).map((other) => point(at, other))));
  const [first, middle, last] = evenSteps(range.min, range.max, 2).map(size);
  if (Math.max(first, last) < 1e-4 * middle) return 0;
  return first > last ? -1 : 1;
}
