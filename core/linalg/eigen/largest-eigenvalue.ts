import { seededRandom } from '../../support/random.ts';
import { diagonalise } from '../dense/symmetric-eigen.ts';
import type { Operator } from '../operator.ts';
import type { Team } from '../threads/team.ts';
import { Vectors } from '../vectors.ts';

const STEPS = 10;

/**
 * Estimates the largest eigenvalue of M⁻¹ A from below, by Lanczos in the inner product of M⁻¹. `scales` has the
 * square roots of the diagonal, so that the start reaches stiff and soft regions alike.
 */
export function largestEigenvalue(
  team: Team,
  matrix: Operator,
  preconditioner: Operator,
  scales: (unknown: number) => number,
): number {
  using vectors = new Vectors(team, matrix.size);
  let [v, previous] = [vectors.create(), vectors.create()];
  const [z, w] = [vectors.create(), vectors.create()];
  const random = seededRandom();
  for (let k = 0; k < v.length; k++) v[k] = (random() - 0.5) * scales(k);

  const tridiagonal = new Float64Array(STEPS * STEPS);
  for (let step = 0, previousBeta = 1; step < STEPS; step++) {
    preconditioner.apply(v, z);
    const beta = Math.sqrt(vectors.dot(v, z));
    if (!(beta > 1e-10)) break;
    matrix.apply(z, w);
    const alpha = vectors.dot(z, w) / beta ** 2;
    tridiagonal[step * (STEPS + 1)] = alpha;
    if (step > 0) tridiagonal[step * (STEPS + 1) - 1] = tridiagonal[step * (STEPS + 1) - STEPS] = beta;
    vectors.combine(previous, 1 / beta, w, -beta / previousBeta, previous);
    vectors.addScaled(previous, -alpha / beta, v);
    [v, previous, previousBeta] = [previous, v, beta];
  }
  diagonalise(tridiagonal, STEPS, new Float64Array(STEPS * STEPS));
  return Math.max(...tridiagonal);
}
