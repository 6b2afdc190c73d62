import type { StructuralState } from '../model/results.ts';
import { misesStress } from './output/invariants.ts';

/** The largest values at any node. */
export interface PeakValues {
  displacement: number;
  mises: number;
}

/** Raises the peaks to those of one more state. */
export function raisePeaks(peaks: PeakValues, { displacement: u, stress }: StructuralState): void {
  let squared = 0;
  for (let k = 0; k < u.length; k += 3)
    squared = Math.max(squared, u[k] ** 2 + u[k + 1] ** 2 + u[k + 2] ** 2);
  peaks.displacement = Math.max(peaks.displacement, Math.sqrt(squared));
  for (const mises of misesStress(stress.nodal)) if (mises > peaks.mises) peaks.mises = mises;
}
