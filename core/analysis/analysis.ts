import type { Ancestry } from '../fem/multigrid-space.ts';
import type { StructuralState } from '../model/results.ts';
import type { Reporter } from '../support/reporter.ts';

export const SOLVER_NAMES = [
  'auto',
  'deck',
  'direct',
  'multigrid',
  'multigrid-w',
  'multigrid-full',
  'cg-ssor',
  'cg-diagonal',
] as const;
export type SolverName = (typeof SOLVER_NAMES)[number];

/** A converged state. The analysis begins with number 0, which is the unloaded model. */
export interface Increment {
  /** Counted through all steps: the N of `.res.0.N`. */
  readonly number: number;
  readonly step: number;
  readonly substep: number;
  readonly time: number;
  readonly timeIncrement: number;
  readonly endsStep: boolean;
  readonly state: StructuralState;
}

export interface AnalysisOptions {
  readonly solver: SolverName;
  /** At most; a small model uses one. */
  readonly threads: number;
  /** Whether to keep strain and stress at the integration points. */
  readonly keepPointValues: boolean;
  /** Where the mesh was made by refinement, its levels serve multigrid. */
  readonly ancestry?: Ancestry;
  readonly reporter: Reporter;
  readonly onIncrement: (increment: Increment) => void;
}

export interface AnalysisSummary {
  readonly analysis: string;
  /** Every degree of freedom, the held ones too. */
  readonly unknowns: number;
  /** What ran. */
  readonly solver: string;
  /** The Krylov count of the last linear solve. */
  readonly iterations: number;
  /** Of the last linear solve, relative to the load. */
  readonly residual: number;
  readonly threads: number;
}
