import { Team } from '../linalg/threads/team.ts';
import { type Mesh, nodeCount } from '../mesh/mesh.ts';
import type { Model } from '../model/model.ts';
import type { AnalysisOptions, AnalysisSummary } from './analysis.ts';
import { solveLinearStatic } from './linear-static.ts';
import { poseStaticProblem } from './static-problem.ts';

/** Starting a thread takes about as long as this many nodes take to solve. */
const NODES_PER_THREAD = 1000;

export async function runAnalysis(
  mesh: Mesh,
  model: Model,
  options: AnalysisOptions,
): Promise<AnalysisSummary> {
  const { reporter } = options;
  const threads = Math.min(options.threads, Math.ceil(nodeCount(mesh) / NODES_PER_THREAD));
  const problem = reporter.phase('prepare', () => poseStaticProblem(mesh, model, reporter));
  using team = await Team.start(threads, reporter);
  return solveLinearStatic(team, problem, options);
}
