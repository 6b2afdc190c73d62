import { type CycleKind, MultigridCycle } from '../../linalg/multigrid/cycle.ts';
import { buildHierarchy } from '../../linalg/multigrid/hierarchy.ts';
import { SingularMatrix } from '../../linalg/singular-matrix.ts';
import { t } from '../../support/i18n.ts';
import { iterativeSolver, NotConverged } from './iterative.ts';
import type { LinearSolver, LinearSystem } from './linear-solver.ts';

/** Multigrid that has not converged by now never will. */
const MAX_ITERATIONS = 2000;

function createCycle({ team, matrix, space }: LinearSystem, kind: CycleKind): MultigridCycle {
  const singular = (): NotConverged =>
    new NotConverged(t`multigrid found a motion with no stiffness; the direct solver can say where`);
  try {
    const hierarchy = buildHierarchy(team, matrix, space());
    const cycle = new MultigridCycle(team, hierarchy, kind);
    const sizes = hierarchy.levels.map(({ size, coarsening }) =>
      coarsening === 'aggregation' ? t`${size} aggregated to` : t`${size} interpolated from`,
    );
    team.reporter.info(
      t`multigrid unknowns: ${[...sizes, hierarchy.coarsest.size].join(' ')}, solved directly`,
    );
    if (hierarchy.coarsest.weakestPivot().ratio > 0) return cycle;
    cycle[Symbol.dispose]();
  } catch (error) {
    if (!(error instanceof SingularMatrix)) throw error;
  }
  throw singular();
}

/** Conjugate gradients with one cycle as the preconditioner. */
export function multigridSolver(system: LinearSystem, kind: CycleKind): LinearSolver {
  const settings = {
    ...system.settings,
    maxIterations: Math.min(system.settings.maxIterations, MAX_ITERATIONS),
  };
  const name = kind === 'v' ? 'multigrid' : `multigrid-${kind}`;
  return iterativeSolver({ ...system, settings }, name, () => createCycle(system, kind));
}
