import { type FactorisationPlan, Ldlt, planFactorisation } from '../../linalg/direct/ldlt.ts';
import { factorisationBytes } from '../../linalg/direct/schedule.ts';
import { trueResidual } from '../../linalg/krylov/iteration.ts';
import { SingularMatrix } from '../../linalg/singular-matrix.ts';
import { MatrixProduct } from '../../linalg/sparse/product.ts';
import { availableBytes } from '../../linalg/threads/heap.ts';
import { Vectors } from '../../linalg/vectors.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { LinearSolver, LinearSystem } from './linear-solver.ts';

/** A pivot this much smaller than its diagonal entry is what rounding leaves of a zero. */
const ZERO_PIVOT = 1e-13;
const MAX_REFINEMENTS = 4;
/** The last correction of the refinement estimates the error. Above this share, the answer is refused. */
const MAX_ERROR = 1e-4;

export function planDirect({ team, matrix }: LinearSystem): FactorisationPlan {
  return team.reporter.phase('order', () => planFactorisation(team, matrix));
}

export function fitsInMemory({ team }: LinearSystem, plan: FactorisationPlan): boolean {
  return factorisationBytes(plan.schedule) < availableBytes(team.heap);
}

/** LDLᵀ, with iterative refinement where the residual asks for it. */
export function directSolver(system: LinearSystem, plan = planDirect(system)): LinearSolver {
  const { team, matrix, settings } = system;
  const mebibytes = Math.ceil(factorisationBytes(plan.schedule) / 2 ** 20);
  if (!fitsInMemory(system, plan)) {
    throw new UserError(
      t`the direct solver needs ${mebibytes} MiB, more than is free; choose an iterative solver`,
    );
  }
  team.reporter.info(
    t`solver: multifrontal LDLᵀ, ${(2e-9 * plan.schedule.work).toPrecision(3)} GFlop in ${mebibytes} MiB`,
  );
  using stack = new DisposableStack();
  const inverse = stack.use(team.reporter.phase('factorise', () => new Ldlt(team, matrix, plan)));
  const { ratio, unknown } = inverse.weakestPivot();
  if (!(ratio > ZERO_PIVOT)) throw new SingularMatrix(unknown);
  const product = stack.use(new MatrixProduct(team, matrix));
  const vectors = stack.use(new Vectors(team, inverse.size));
  const [r, correction] = [vectors.create(), vectors.create()];
  const owned = stack.move();

  return {
    solve: (b, x) => {
      const normB = vectors.norm(b) || 1;
      inverse.apply(b, x);
      let residual = trueResidual(vectors, product, b, x, r) / normB;
      let error = 0;
      for (
        let step = 0, before = Infinity;
        step < MAX_REFINEMENTS && residual > settings.tolerance && residual < before / 2;
        step++
      ) {
        before = residual;
        inverse.apply(r, correction);
        vectors.addScaled(x, 1, correction);
        error = vectors.norm(correction) / vectors.norm(x);
        residual = trueResidual(vectors, product, b, x, r) / normB;
      }
      if (!(error <= MAX_ERROR && Number.isFinite(residual))) throw new SingularMatrix(unknown);
      return { solver: 'direct', iterations: 0, residual };
    },
    [Symbol.dispose]: () => owned.dispose(),
  };
}
