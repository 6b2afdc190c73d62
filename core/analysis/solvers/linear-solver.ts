import type { Space } from '../../linalg/multigrid/space.ts';
import type { SymmetricMatrix } from '../../linalg/sparse/symmetric-matrix.ts';
import type { Team } from '../../linalg/threads/team.ts';
import type { SolverSettings } from '../../model/model.ts';

/** A positive definite system, and what its solvers may want to know of it. */
export interface LinearSystem {
  readonly team: Team;
  readonly matrix: SymmetricMatrix;
  readonly settings: SolverSettings;
  /** Made only if multigrid asks for it. */
  readonly space: () => Space;
}

export interface LinearSolution {
  /** What ran. */
  readonly solver: string;
  readonly iterations: number;
  /** ‖b - A x‖ / ‖b‖ */
  readonly residual: number;
}

/** A solver that is set up for one matrix. It solves to the settings' accuracy, or throws. */
export interface LinearSolver extends Disposable {
  /** `x` holds a first guess. */
  solve(b: Float64Array, x: Float64Array): LinearSolution;
}
