import { rowCount, type SymmetricMatrix, unknownCount } from '../../linalg/sparse/symmetric-matrix.ts';
import { t } from '../../support/i18n.ts';
import { directSolver, fitsInMemory, planDirect } from './direct.ts';
import { NotConverged } from './iterative.ts';
import type { LinearSolver, LinearSystem } from './linear-solver.ts';
import { multigridSolver } from './multigrid.ts';

// Costs are counted in the multiplications that the dense kernel does in the same time.

/** One iteration of multigrid, for each stored entry of the matrix. */
const ITERATION_COST = 30;
/** Its set-up and a usual number of iterations, counted in iterations. */
const USUAL_ITERATIONS = 45;
/** Work below this takes no noticeable time, and then the direct solver's certainty wins. */
const TRIVIAL = 1e9;
/** Multigrid is given up when it has cost about what the direct solver will, but within these bounds. */
const MIN_PATIENCE = 80;
const MAX_PATIENCE = 500;

/**
 * A low estimate of the factorisation's work, without the cost of ordering. Nested dissection takes about
 * N b^1.5 on blocks, plates and bars alike, where b is the width of the breadth-first band.
 */
function leastDirectWork(matrix: SymmetricMatrix): number {
  const { offsets, items } = matrix.pattern;
  let band = 0;
  for (let row = 0; row < rowCount(matrix); row++) band += items[offsets[row + 1] - 1] - row;
  return unknownCount(matrix) * ((matrix.blockSize * band) / rowCount(matrix)) ** 1.5;
}

/** Multigrid for a limited number of iterations. After that the direct solver, or multigrid to the end. */
function multigridWithFallback(system: LinearSystem, patience: number): LinearSolver {
  let solver: LinearSolver | undefined;
  let fellBack = false;
  const fallBack = (error: unknown): LinearSolver => {
    if (fellBack || !(error instanceof NotConverged)) throw error;
    fellBack = true;
    solver?.[Symbol.dispose]();
    solver = undefined;
    const plan = planDirect(system);
    if (fitsInMemory(system, plan)) {
      system.team.reporter.warn(t`multigrid stalls on this model, so the direct solver takes over`);
      return directSolver(system, plan);
    }
    system.team.reporter.warn(
      t`multigrid is slow on this model, but goes on: the direct solver would not fit in memory`,
    );
    return multigridSolver(system, 'w');
  };
  return {
    solve: (b, x) => {
      try {
        solver ??= multigridSolver(
          { ...system, settings: { ...system.settings, maxIterations: patience } },
          'v',
        );
        return solver.solve(b, x);
      } catch (error) {
        solver = fallBack(error);
        return solver.solve(b, x);
      }
    },
    [Symbol.dispose]: () => solver?.[Symbol.dispose](),
  };
}

/** The direct solver or multigrid, whichever should take less time. */
export function automaticSolver(system: LinearSystem): LinearSolver {
  const iteration = ITERATION_COST * system.matrix.values.length;
  const multigridWork = Math.max(TRIVIAL, USUAL_ITERATIONS * iteration);
  let directWork = leastDirectWork(system.matrix);
  if (directWork < multigridWork) {
    const plan = planDirect(system);
    directWork = plan.schedule.work;
    if (directWork < multigridWork && fitsInMemory(system, plan)) return directSolver(system, plan);
  }
  return multigridWithFallback(
    system,
    Math.min(MAX_PATIENCE, Math.max(MIN_PATIENCE, Math.round(directWork / iteration))),
  );
}
