// A run on a refined mesh. Every level is solved, so that the peak stress can be judged.
import { join, resolve } from 'node:path';
import type { AnalysisOptions, AnalysisSummary } from '../analysis/analysis.ts';
import {
  describeConvergence,
  describePeak,
  judgeConvergence,
  type PeakStress,
  peakStress,
} from '../analysis/peak-convergence.ts';
import { runAnalysis } from '../analysis/run-analysis.ts';
import { withLegalNames } from '../formats/frontistr/write/names.ts';
import { writeMeshFile } from '../formats/frontistr/write/write-mesh-file.ts';
import { elementCount } from '../mesh/mesh.ts';
import type { Refinement } from '../mesh/refinement/refine.ts';
import { EMPTY_MODEL } from '../model/model.ts';
import { type RefinedModel, refineModel } from '../model/refinement/refine-model.ts';
import { shapeOptionsFor, type ShapeRequest } from '../project/node-mover.ts';
import type { LevelSummary, RefinementSummary } from '../project/refined-run.ts';
import { foldedElementFault, makeLevels } from '../project/refinement-levels.ts';
import { REFINEMENT_RECORD, refinedMeshName } from '../project/result-files.ts';
import type { WorkFolder } from '../project/work-folder.ts';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import { Reporter } from '../support/reporter.ts';
import type { RunOutput } from './run-output.ts';

/** What a run does with the mesh whose results are kept. */
export type OpenOutput = (work: WorkFolder) => { output: RunOutput; settings: AnalysisOptions };

async function solveLevel(
  { mesh, model }: RefinedModel,
  refinements: readonly Refinement[],
  options: AnalysisOptions,
): Promise<{ summary: AnalysisSummary; level: LevelSummary }> {
  const start = performance.now();
  let peak: PeakStress = { mises: 0, node: mesh.nodeIds[0], position: [] };
  const interpolations = refinements.map(({ interpolation }) => interpolation).reverse();
  const summary = await runAnalysis(mesh, model, {
    ...options,
    ancestry: refinements.length > 0 ? { coarsest: refinements[0].coarse, interpolations } : undefined,
    onIncrement: (increment) => {
      if (increment.endsStep) peak = peakStress(mesh, increment.state);
      options.onIncrement(increment);
    },
  });
  const { unknowns, iterations } = summary;
  const seconds = (performance.now() - start) / 1000;
  const level = {
    level: refinements.length,
    elements: elementCount(mesh),
    unknowns,
    iterations,
    seconds,
    peak,
  };
  return { summary, level };
}

/** Only their peaks are kept. They say nothing, since the finest level has the same things to say. */
async function solveCoarseLevels(
  work: WorkFolder,
  refinements: readonly Refinement[],
  options: AnalysisOptions,
): Promise<LevelSummary[]> {
  const levels: LevelSummary[] = [];
  const silent = { ...options, keepPointValues: false, reporter: new Reporter(), onIncrement: () => {} };
  for (let count = 0; count < refinements.length; count++) {
    const own = refinements.slice(0, count);
    const posed = count === 0 ? work : refineModel(work.model, own, silent.reporter);
    const { level } = await solveLevel(posed, own, silent);
    options.reporter.info(describePeak(count, level.unknowns, level.peak));
    levels.push(level);
  }
  return levels;
}

function addRefinementFiles(output: RunOutput, { path, mesh }: WorkFolder, summary: RefinementSummary): void {
  const silent = new Reporter();
  const legal = withLegalNames(mesh, EMPTY_MODEL, silent);
  output.addFile(resolve(path, summary.mesh), (writer) =>
    writeMeshFile(writer, legal.mesh, legal.model, silent),
  );
  output.addFile(join(path, REFINEMENT_RECORD), (writer) =>
    writer.line(JSON.stringify(summary, undefined, 2)),
  );
}

export async function solveRefined(
  work: WorkFolder,
  levelCount: number,
  shape: ShapeRequest,
  openOutput: OpenOutput,
  reporter: Reporter,
): Promise<AnalysisSummary & { refinement: RefinementSummary }> {
  const meshName = refinedMeshName(work.files);
  if (resolve(work.path, meshName) === resolve(work.path, work.files.meshFile))
    throw new UserError(
      t`the fine mesh would replace the folder's own, ${meshName}; give that another name`,
      work.files.places.meshFile,
    );
  const levelOptions = { levels: levelCount, ...shapeOptionsFor(shape, work) };
  const refinements = await makeLevels(work.mesh, levelOptions, 'solve', reporter);
  const fault = reporter.phase('prepare', () => foldedElementFault(refinements));
  if (fault) throw fault;
  const fine = {
    ...work,
    ...reporter.phase('prepare', () => refineModel(work.model, refinements, reporter)),
  };
  const { output, settings } = openOutput(fine);

  const coarseLevels = await solveCoarseLevels(work, refinements, settings);
  const { summary, level } = await solveLevel(fine, refinements, settings);
  reporter.info(describePeak(level.level, level.unknowns, level.peak));
  const levels = [...coarseLevels, level];
  const convergence = judgeConvergence(levels.map(({ peak }) => peak.mises));
  const verdict = describeConvergence(convergence, level.peak);
  if (convergence.verdict === 'singular' || convergence.verdict === 'unsettled') reporter.warn(verdict);
  else reporter.info(verdict);

  const refinement = { ...convergence, mesh: meshName, levels };
  reporter.phase('write', () => {
    addRefinementFiles(output, fine, refinement);
    output.publish();
  });
  return { ...summary, refinement };
}
