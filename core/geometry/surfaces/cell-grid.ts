import { boxAround, type Box } from '../box-tree.ts';
import { flatSteps } from '../curves/curve.ts';
import { breaksBetween, evenSteps, type Interval } from '../interval.ts';
import { add, distance, scale, type Vec3 } from '../vec3.ts';
import { partialOf, pointOnSurface, type Surface } from './surface.ts';

/** A finite surface cut into smooth, nearly flat cells. Cell (i, j) has the index i + j (us.length - 1). */
export interface CellGrid {
  readonly us: readonly number[];
  readonly vs: readonly number[];
  readonly boxes: readonly Box[];
  /** How far each cell can bulge beyond its corners, the middles of its sides and its centre. */
  readonly bulges: readonly number[];
}

/** The lines of the other direction along which a direction's bending is watched. */
const MOST_PROBES = 9;

export function cellGrid(surface: Surface): CellGrid {
  const whole = (breaks: readonly number[], range: Interval): number[] =>
    breaksBetween(breaks, range, range.min, range.max);
  const uBreaks = whole(surface.uBreaks, surface.uRange);
  const vBreaks = whole(surface.vBreaks, surface.vRange);
  const us = flatSteps(
    uBreaks,
    probes(vBreaks).map((v) => (u) => partialOf(surface, 'u', u, v)),
  );
  const vs = flatSteps(
    vBreaks,
    probes(uBreaks).map((u) => (v) => partialOf(surface, 'v', u, v)),
  );
  const untwistedUs = untwisted(us, (u, v) => partialOf(surface, 'v', u, v), probes(vBreaks));
  const untwistedVs = untwisted(vs, (v, u) => partialOf(surface, 'u', u, v), probes(uBreaks));
  return { us: untwistedUs, vs: untwistedVs, ...cellBoxes(surface, untwistedUs, untwistedVs) };
}

function probes(breaks: readonly number[]): number[] {
  return evenSteps(breaks[0], breaks[breaks.length - 1], Math.min(MOST_PROBES, 2 * breaks.length) - 1);
}

/** Cuts the steps over which the other direction's tangent swings far, as it does on a twisted ruled surface. */
function untwisted(
  steps: readonly number[],
  across: (at: number, other: number) => Vec3,
  others: readonly number[],
): number[] {
  const pieces = steps.slice(1).flatMap((to, step) => {
    const swings = others.map((other) => {
      const [a, b] = [across(steps[step], other), across(to, other)];
      const [sizeA, sizeB] = [Math.hypot(...a), Math.hypot(...b)];
      return Math.min(sizeA, sizeB) > 1e-3 * Math.max(sizeA, sizeB)
        ? distance(scale(a, 1 / sizeA), scale(b, 1 / sizeB))
        : 0;
    });
    return evenSteps(steps[step], to, Math.max(1, Math.ceil(Math.max(...swings) / 0.4))).slice(1);
  });
  return [steps[0], ...pieces];
}

/** Each box holds three by three samples, widened by twice what the surface can bulge between them. */
function cellBoxes(
  surface: Surface,
  us: readonly number[],
  vs: readonly number[],
): Pick<CellGrid, 'boxes' | 'bulges'> {
  const fineUs = halved(us);
  const samples = halved(vs).map((v) => fineUs.map((u) => pointOnSurface(surface, u, v)));
  const sag = (a: Vec3, middle: Vec3, b: Vec3): number => distance(middle, scale(add(a, b), 0.5));
  const boxes: Box[] = [];
  const bulges: number[] = [];
  for (let j = 0; j + 2 < samples.length; j += 2) {
    for (let i = 0; i + 2 < fineUs.length; i += 2) {
      const rows = samples.slice(j, j + 3).map((row) => row.slice(i, i + 3));
      const uSag = Math.max(...rows.map((row) => sag(row[0], row[1], row[2])));
      const vSag = Math.max(...rows[0].map((point, k) => sag(point, rows[1][k], rows[2][k])));
      bulges.push((uSag + vSag) / 2);
      boxes.push(boxAround(rows.flat(), (uSag + vSag) / 2));
    }
  }
  return { boxes, bulges };
}

/** The steps, with their middles. */
export function halved(steps: readonly number[]): number[] {
  return steps.flatMap((at, k) => (k ? [(steps[k - 1] + at) / 2, at] : [at]));
}
