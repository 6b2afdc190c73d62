import type { Operator } from '../operator.ts';
import type { Team } from '../threads/team.ts';
import { Vectors } from '../vectors.ts';
import { type IterationControl, type IterationResult, trueResidual } from './iteration.ts';

/** Preconditioned conjugate gradients, starting from the given x. */
export function conjugateGradient(
  team: Team,
  matrix: Operator,
  preconditioner: Operator,
  b: Float64Array,
  x: Float64Array,
  { tolerance, maxIterations, monitor }: IterationControl,
): IterationResult {
  using vectors = new Vectors(team, matrix.size);
  const [r, z, p, q] = [vectors.create(), vectors.create(), vectors.create(), vectors.create()];
  const normB = vectors.norm(b);
  if (normB === 0) {
    vectors.clear(x);
    return { outcome: 'converged', iterations: 0, residual: 0 };
  }
  let iterations = 0;
  let residual = trueResidual(vectors, matrix, b, x, r) / normB;

  /** Iterates until the recurrence's residual is small enough, and returns the outcome if it cannot. */
  const iterate = (): IterationResult['outcome'] | undefined => {
    for (let previousRho = Infinity; iterations < maxIterations;) {
      preconditioner.apply(r, z);
      const rho = vectors.dot(r, z);
      vectors.combine(p, 1, z, rho / previousRho, p);
      matrix.apply(p, q);
      const curvature = vectors.dot(p, q);
      if (!(curvature > 0 && rho > 0)) return 'indefinite';
      vectors.addScaled(x, rho / curvature, p);
      vectors.addScaled(r, -rho / curvature, q);
      previousRho = rho;
      const estimate = vectors.norm(r) / normB;
      iterations++;
      const wanted = monitor?.(iterations, estimate) !== false;
      if (estimate <= tolerance) return undefined;
      if (!wanted) break;
    }
    return 'unconverged';
  };

  // The recurrence drifts from the true residual, so it starts again from that one for as long as this helps.
  while (!(residual <= tolerance)) {
    const before = residual;
    const failure = iterate();
    residual = trueResidual(vectors, matrix, b, x, r) / normB;
    if (failure) return { outcome: failure, iterations, residual };
    if (residual > tolerance && residual > before / 2) return { outcome: 'rounding', iterations, residual };
  }
  return { outcome: 'converged', iterations, residual };
}
