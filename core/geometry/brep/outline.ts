import { diagonal, unionOf } from '../box-tree.ts';
import { pointOnCurve, type Curve } from '../curves/curve.ts';
import { shortestStep, type Interval } from '../interval.ts';
import { Projection } from '../projection.ts';
import type { Surface } from '../surfaces/surface.ts';
import type { Vec3 } from '../vec3.ts';
import type { EdgeUse } from './draft.ts';

/** A point of an edge: its parameter on the curve, and on the surface. */
export interface Station {
  readonly at: number;
  readonly u: number;
  readonly v: number;
}

/** A straight line in a surface's domain that stands for a piece of an edge. */
export interface Chord {
  readonly curve: Curve;
  readonly forward: boolean;
  readonly from: Station;
  readonly to: Station;
  /** From `from` to `to`, the short way round. */
  readonly du: number;
  readonly dv: number;
  /** Bounds on how far the edge strays from the chord. */
  readonly uSlack: number;
  readonly vSlack: number;
}

export interface Outline {
  readonly chords: readonly Chord[];
  /** What counts as a long way in each parameter. */
  readonly uScale: number;
  readonly vScale: number;
}

/** Enough halvings to shut the jump of a parameter at a pole into a negligible chord. */
const MOST_HALVINGS = 22;
const MOST_CHORDS_A_STEP = 200;

/** Maps a face's edges into its surface's domain, by projection: files often lack such curves, or have poor ones. */
export function outlineOf(surface: Surface, uses: readonly EdgeUse[]): Outline {
  const size = diagonal(unionOf(uses.map(({ edge }) => edge.curve.bounds)));
  const scaleOf = ({ min, max }: Interval): number => (Number.isFinite(max - min) ? max - min : size);
  const uScale = scaleOf(surface.uRange);
  const vScale = scaleOf(surface.vRange);
  const foot = new Projection();
  const chords: Chord[] = [];

  const stationOf = (at: number, point: Vec3): Station => {
    surface.project(...point, foot);
    return { at, u: foot.u, v: foot.v };
  };

  for (const { edge, forward } of uses) {
    const { curve } = edge;
    const station = (at: number): Station => stationOf(at, pointOnCurve(curve, at));
    let mostChords = 0;

    const trace = (from: Station, middle: Station, to: Station, depth: number): void => {
      const inner = [station((from.at + middle.at) / 2), middle, station((middle.at + to.at) / 2)];
      const du = shortestStep(to.u - from.u, surface.uRange);
      const dv = shortestStep(to.v - from.v, surface.vRange);
      const uStray = Math.max(
        ...inner.map(({ u }, k) => Math.abs(shortestStep(u - from.u, surface.uRange) - (du * (k + 1)) / 4)),
      );
      const vStray = Math.max(
        ...inner.map(({ v }, k) => Math.abs(shortestStep(v - from.v, surface.vRange) - (dv * (k + 1)) / 4)),
      );
      const span = Math.hypot(du / uScale, dv / vScale);
      const stray = Math.hypot(uStray / uScale, vStray / vScale);
      const coarse = span > 0.26 || stray > 0.05 * span + 1e-8;
      if (coarse && depth < MOST_HALVINGS && chords.length < mostChords) {
        trace(from, inner[0], middle, depth + 1);
        trace(middle, inner[2], to, depth + 1);
      } else {
        const safety = coarse ? 0 : 2;
        chords.push({ curve, forward, from, to, du, dv, uSlack: safety * uStray, vSlack: safety * vStray });
      }
    };

    // The ends are those of the vertices, so that the outline closes exactly.
    const last = curve.steps.length - 1;
    const stations = curve.steps.map((at, k) =>
      k === 0 ? stationOf(at, edge.start) : k === last ? stationOf(at, edge.end) : station(at),
    );
    for (let k = 0; k < last; k++) {
      mostChords = chords.length + MOST_CHORDS_A_STEP;
      trace(stations[k], station((stations[k].at + stations[k + 1].at) / 2), stations[k + 1], 0);
    }
  }
  return { chords, uScale, vScale };
}
