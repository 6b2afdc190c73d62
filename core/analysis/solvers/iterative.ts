import { conjugateGradient } from '../../linalg/krylov/conjugate-gradient.ts';
import type { Operator } from '../../linalg/operator.ts';
import { MatrixProduct } from '../../linalg/sparse/product.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { LinearSolver, LinearSystem } from './linear-solver.ts';

/** A residual that rounding keeps above the tolerance is accepted up to this. */
const MAX_ROUNDING_RESIDUAL = 1e-5;

export class NotConverged extends UserError {}

/** Conjugate gradients with a preconditioner, which it then owns. */
export function iterativeSolver(
  { team, matrix, settings }: LinearSystem,
  name: string,
  precondition: () => Operator,
): LinearSolver {
  const { reporter } = team;
  const { tolerance, maxIterations } = settings;
  reporter.info(t`solver: ${name}, to a residual of ${tolerance}`);
  const preconditioner = reporter.phase('precondition', precondition);
  const product = new MatrixProduct(team, matrix);
  const monitor = (iteration: number, residual: number): undefined => {
    reporter.residual(iteration, residual);
    reporter.progress(Math.min(1, Math.max(0, Math.log(residual) / Math.log(tolerance))));
  };
  return {
    solve: (b, x) => {
      const { outcome, iterations, residual } = conjugateGradient(team, product, preconditioner, b, x, {
        tolerance,
        maxIterations,
        monitor,
      });
      if (outcome === 'converged' || (outcome === 'rounding' && residual <= MAX_ROUNDING_RESIDUAL)) {
        return { solver: name, iterations, residual };
      }
      throw new NotConverged(
        t`${name} did not converge: the residual is ${residual.toExponential(1)} after ${iterations} iterations, and ${tolerance} was asked for; try the direct solver`,
        settings.place,
      );
    },
    [Symbol.dispose]: () => {
      product[Symbol.dispose]();
      preconditioner[Symbol.dispose]();
    },
  };
}
