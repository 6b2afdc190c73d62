import type { Operator } from '../operator.ts';
import type { Vectors } from '../vectors.ts';

export interface IterationControl {
  /** The residual to reach, relative to the right-hand side. */
  readonly tolerance: number;
  readonly maxIterations: number;
  /** Sees each iteration's residual; returning `false` gives up. */
  readonly monitor?: (iteration: number, residual: number) => boolean | undefined;
}

export interface IterationResult {
  /** `rounding`: the tolerance lies below what double precision can reach on this matrix. */
  readonly outcome: 'converged' | 'rounding' | 'unconverged' | 'indefinite';
  readonly iterations: number;
  /** ‖b - A x‖ / ‖b‖, computed afresh. */
  readonly residual: number;
}

/** Sets r = b - A x, and returns its norm. */
export function trueResidual(
  vectors: Vectors,
  matrix: Operator,
  b: Float64Array,
  x: Float64Array,
  r: Float64Array,
): number {
  matrix.apply(x, r);
  vectors.combine(r, 1, b, -1, r);
  return vectors.norm(r);
}
