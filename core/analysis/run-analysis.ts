import type { Mesh } from '../mesh/mesh.ts';
import type { Model } from '../model/model.ts';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import type { AnalysisOptions, AnalysisSummary } from './analysis.ts';

export async function runAnalysis(
  mesh: Mesh,
  model: Model,
  options: AnalysisOptions,
): Promise<AnalysisSummary> {
  throw new UserError(
    t`no solver ${options.solver} for a ${model.analysis} analysis of ${mesh.nodeIds.length} nodes`,
  );
}
