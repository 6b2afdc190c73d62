// Whether the peak stress of successive refinements settles, and on what.
import type { Mesh } from '../mesh/mesh.ts';
import type { StructuralState } from '../model/results.ts';
import { t } from '../support/i18n.ts';
import { misesStress } from './output/invariants.ts';

export interface PeakStress {
  readonly mises: number;
  /** The id of its node. */
  readonly node: number;
  readonly position: readonly number[];
}

export type Convergence =
  | {
      readonly verdict: 'converging';
      readonly extrapolated: number;
      /** The observed power of the element size in the error, where the changes show one. */
      readonly order?: number;
    }
  | { readonly verdict: 'singular' | 'unsettled' | 'too-few-levels' };

/** A change below this share of the peak is within the scatter of nodal averaging, and is taken as of first order. */
const SETTLED = 0.005;
/** At a singular point each change is at least the one before; a first-order error halves. This lies between. */
const SLOWEST_RATIO = 0.8;
/** The stress of quadratic elements converges at second order. A faster fall is chance, and is not counted on. */
const FASTEST_RATIO = 1 / 4;
/** An extrapolation that reaches further than this share of the peak is a guess. */
const FURTHEST_REACH = 0.25;

export function peakStress(mesh: Mesh, { stress }: StructuralState): PeakStress {
  const mises = misesStress(stress.nodal);
  let peak = 0;
  for (let node = 1; node < mises.length; node++) if (mises[node] > mises[peak]) peak = node;
  const position = [...mesh.coordinates.subarray(3 * peak, 3 * peak + 3)];
  return { mises: mises[peak], node: mesh.nodeIds[peak], position };
}

/** Richardson's extrapolation from the last three levels, with the order that they show. */
export function judgeConvergence(peaks: readonly number[]): Convergence {
  if (peaks.length < 3) return { verdict: 'too-few-levels' };
  const [coarse, middle, fine] = peaks.slice(-3);
  const change = fine - middle;
  const ratio = change / (middle - coarse);
  if (Math.abs(ratio) < SLOWEST_RATIO) {
    const trusted = ratio < 0 ? ratio : Math.max(ratio, FASTEST_RATIO);
    const reach = (change * trusted) / (1 - trusted);
    if (Math.abs(reach) > FURTHEST_REACH * fine) return { verdict: 'unsettled' };
    return {
      verdict: 'converging',
      extrapolated: fine + reach,
      order: ratio > 0 ? -Math.log2(trusted) : undefined,
    };
  }
  if (Math.abs(change) <= SETTLED * fine) return { verdict: 'converging', extrapolated: fine + change };
  return { verdict: change > 0 ? 'singular' : 'unsettled' };
}

function shown(value: number): number {
  return Number(value.toPrecision(5));
}

export function describePeak(level: number, unknowns: number, { mises, node, position }: PeakStress): string {
  const place = position.map(shown).join(', ');
  return t`level ${level}: ${unknowns} unknowns, peak Mises stress ${shown(mises)} at node ${node} (${place})`;
}

export function describeConvergence(convergence: Convergence, { mises, node }: PeakStress): string {
  switch (convergence.verdict) {
    case 'converging': {
      const { extrapolated } = convergence;
      const percent = (extrapolated > 0 ? 100 * Math.abs(mises / extrapolated - 1) : 0).toFixed(2);
      return t`the peak Mises stress converges: extrapolated, it is ${shown(extrapolated)}, and the finest level is ${percent} % from that`;
    }
    case 'singular':
      return t`the peak Mises stress is not converging: it rises without slowing, so the point at node ${node} is likely singular (a sharp inner corner, a point load, or the edge of a support); do not size the part by it`;
    case 'unsettled':
      return t`the peak Mises stress is not converging yet: it still changes too much to extrapolate; refine further`;
    case 'too-few-levels':
      return t`two levels are too few to tell whether the peak Mises stress converges; refine twice or more`;
  }
}
