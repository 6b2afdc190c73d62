import type { AnalysisSummary, SolverName } from '../analysis/analysis.ts';
import type { PeakValues } from '../analysis/peak-values.ts';
import type { ShapeRequest } from '../project/node-mover.ts';
import type { RefinementSummary } from '../project/refined-run.ts';
import type { Phase, Reporter } from '../support/reporter.ts';

export interface SolveOptions extends ShapeRequest {
  readonly solver?: SolverName;
  readonly threads?: number;
  /** Levels of refinement, in place of those in `kumiki.json` or `hecmw_ctrl.dat`. */
  readonly refine?: number;
  /** Also writes what the window shows, whatever output the deck asks for. */
  readonly forViewer?: boolean;
}

/** What `kumiki solve --json` prints. */
export interface SolveSummary extends AnalysisSummary {
  readonly seconds: { readonly total: number } & Readonly<Partial<Record<Phase, number>>>;
  readonly refinement?: RefinementSummary;
  readonly peaks?: PeakValues;
  readonly peakMiB: number;
  readonly peakMiBByPhase: Readonly<Partial<Record<Phase, number>>>;
}

/** A way to run a work folder and leave its results in it. */
export interface Engine {
  readonly name: string;
  solve(folder: string, options: SolveOptions, reporter: Reporter): Promise<SolveSummary>;
}
