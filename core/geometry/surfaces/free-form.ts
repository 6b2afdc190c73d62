import { BoxTree } from '../box-tree.ts';
import { clamp, confine, stepHolding, type Interval } from '../interval.ts';
import { Projection } from '../projection.ts';
import { dotAt } from '../vec3.ts';
import { cellGrid, type CellGrid } from './cell-grid.ts';
import { SURFACE_JET, type Region, type Surface } from './surface.ts';

const jet = new Float64Array(SURFACE_JET);
const trial = new Projection();
const inCell = new Projection();
/** A candidate under test by a region, which may itself project. */
const held = new Projection();

/** A cell's far sides are drawn in by this share, so that derivatives there are still the cell's own. */
const INSET = 1e-13;
/** A step below this share of a cell ends the iteration. */
const CONVERGED = 1e-11;
const MOST_CELLS_WALKED = 12;

/**
 * A finite surface with no closed form for its nearest point. Distance is minimised cell by cell, within the cell's
 * bounds, so that seams, poles, borders and creases are all just sides of cells.
 */
export abstract class FreeFormSurface implements Surface {
  abstract readonly uRange: Interval;
  abstract readonly vRange: Interval;
  abstract readonly uBreaks: readonly number[];
  abstract readonly vBreaks: readonly number[];
  #cells?: CellGrid & { readonly tree: BoxTree };

  abstract evaluate(u: number, v: number, out: Float64Array): void;

  project(x: number, y: number, z: number, foot: Projection): void {
    foot.distance = Infinity;
    this.cells.tree.nearest(x, y, z, foot, this.#improve, undefined);
  }

  improveWithin(region: Region, x: number, y: number, z: number, best: Projection): void {
    this.cells.tree.nearest(x, y, z, best, this.#improve, region);
  }

  projectFromHint(x: number, y: number, z: number, foot: Projection): void {
    const { us, vs } = this.cells;
    let u = confine(foot.u, this.uRange);
    let v = confine(foot.v, this.vRange);
    let i = stepHolding(us, u);
    let j = stepHolding(vs, v);
    for (let walked = 0; walked < MOST_CELLS_WALKED && Number.isFinite(u + v); walked++) {
      this.#minimise(i, j, u, v, x, y, z);
      const di = sideReached(us, i, inCell.u);
      const dj = sideReached(vs, j, inCell.v);
      if (di === 0 && dj === 0) return foot.copy(inCell);
      u = confine(inCell.u + di * CONVERGED * (us[i + 1] - us[i]), this.uRange);
      v = confine(inCell.v + dj * CONVERGED * (vs[j + 1] - vs[j]), this.vRange);
      const left = i + j * us.length;
      i = stepHolding(us, u);
      j = stepHolding(vs, v);
      if (i + j * us.length === left) break;
    }
    // Held up at a border, a pole or a crease, where the way down may go on from another cell.
    this.project(x, y, z, foot);
  }

  get cells(): CellGrid & { readonly tree: BoxTree } {
    if (this.#cells) return this.#cells;
    const grid = cellGrid(this);
    return (this.#cells = { ...grid, tree: new BoxTree(grid.boxes) });
  }

  readonly #improve = (
    cell: number,
    x: number,
    y: number,
    z: number,
    best: Projection,
    region?: Region,
  ): void => {
    const { us, vs } = this.cells;
    const i = cell % (us.length - 1);
    const j = (cell - i) / (us.length - 1);
    this.#minimise(i, j, (us[i] + us[i + 1]) / 2, (vs[j] + vs[j + 1]) / 2, x, y, z);
    if (!(inCell.distance < best.distance)) return;
    if (!region) return best.copy(inCell);
    held.copy(inCell);
    if (region.contains(held.u, held.v)) best.copy(held);
  };

  /** Newton's method within the bounds of a cell, with halving of any step that goes uphill. Leaves its answer in `inCell`. */
  #minimise(i: number, j: number, u: number, v: number, x: number, y: number, z: number): void {
    const { us, vs } = this.cells;
    const width = (us[i + 1] - us[i]) * (1 - INSET);
    const height = (vs[j + 1] - vs[j]) * (1 - INSET);
    const rounding = 4e-16 * (Math.abs(x) + Math.abs(y) + Math.abs(z));
    this.evaluate(u, v, jet);
    inCell.set(jet, u, v, x, y, z);
    for (let iteration = 0; iteration < 40; iteration++) {
      boundedNewtonStep(x, y, z, us[i] - u, us[i] + width - u, vs[j] - v, vs[j] + height - v);
      let du = step[0];
      let dv = step[1];
      for (; ; du /= 2, dv /= 2) {
        if (!(Math.abs(du) > CONVERGED * width || Math.abs(dv) > CONVERGED * height)) return;
        this.evaluate(u + du, v + dv, jet);
        trial.set(jet, u + du, v + dv, x, y, z);
        if (trial.distance <= inCell.distance * (1 + 1e-15) + rounding) break;
      }
      inCell.copy(trial);
      u += du;
      v += dv;
    }
  }
}

function sideReached(steps: readonly number[], step: number, at: number): number {
  const share = (at - steps[step]) / (steps[step + 1] - steps[step]);
  return share < CONVERGED / 2 ? -1 : share > 1 - CONVERGED / 2 ? 1 : 0;
}

const step = new Float64Array(2);

/** Puts into `step` the minimum, within a rectangle, of the quadratic model of half the squared distance at `jet`. */
function boundedNewtonStep(
  x: number,
  y: number,
  z: number,
  uLow: number,
  uHigh: number,
  vLow: number,
  vHigh: number,
): void {
  jet[0] -= x;
  jet[1] -= y;
  jet[2] -= z;
  const gu = dotAt(jet, 0, 3);
  const gv = dotAt(jet, 0, 6);
  const huu = dotAt(jet, 3, 3) + dotAt(jet, 0, 9);
  const huv = dotAt(jet, 3, 6) + dotAt(jet, 0, 12);
  const hvv = dotAt(jet, 6, 6) + dotAt(jet, 0, 15);
  const determinant = huu * hvv - huv * huv;
  if (huu > 0 && determinant > 0) {
    step[0] = (huv * gv - hvv * gu) / determinant;
    step[1] = (huv * gu - huu * gv) / determinant;
    if (step[0] >= uLow && step[0] <= uHigh && step[1] >= vLow && step[1] <= vHigh) return;
  }
  // The model has no minimum inside, so it has one on a side.
  let lowest = 0;
  step[0] = step[1] = 0;
  for (let side = 0; side < 4; side++) {
    let du = side === 0 ? uLow : uHigh;
    let dv = side === 2 ? vLow : vHigh;
    if (side < 2) dv = parabolaMinimum(gv + huv * du, hvv, vLow, vHigh);
    else du = parabolaMinimum(gu + huv * dv, huu, uLow, uHigh);
    const change = du * (gu + (huu * du) / 2 + huv * dv) + dv * (gv + (hvv * dv) / 2);
    if (change < lowest) {
      lowest = change;
      step[0] = du;
      step[1] = dv;
    }
  }
}

function parabolaMinimum(slope: number, curvature: number, low: number, high: number): number {
  if (curvature > 0) return clamp(-slope / curvature, low, high);
  return slope + (curvature * (low + high)) / 2 > 0 ? low : high;
}
