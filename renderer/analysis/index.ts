import { FileOutput, FlaskConical, ListOrdered, Sigma } from '@lucide/vue';
import type { Model } from '../../core/model/model.ts';
import { ANALYSIS_LABELS } from '../../core/model/settings.ts';
import { translate } from '../../core/support/i18n.ts';
import { useDocument } from '../document/store.ts';
import type { Feature, TreeNode } from '../frame/feature.ts';
import { t } from '../frame/i18n.ts';
import AnalysisPanel from './AnalysisPanel.vue';
import OutputPanel from './OutputPanel.vue';
import SolverPanel from './SolverPanel.vue';
import StepPanel from './StepPanel.vue';
import StepsPanel from './StepsPanel.vue';

function analysisTree(): TreeNode[] {
  const { model } = useDocument();
  if (!model) return [];
  const detail = translate(ANALYSIS_LABELS[model.analysis]);
  return [{ key: 'analysis', label: t('analysis.title'), detail, icon: FlaskConical, panel: AnalysisPanel }];
}

function stepsNode({ steps }: Pick<Model, 'steps'>): TreeNode {
  const children = steps.map((step, index) => ({
    key: `steps/${index}`,
    label: t('analysis.step', { number: index + 1 }),
    panel: StepPanel,
    panelProps: { step, index, isOnly: steps.length === 1 },
  }));
  return {
    key: 'steps',
    label: t('analysis.steps'),
    detail: String(steps.length),
    icon: ListOrdered,
    panel: StepsPanel,
    children,
  };
}

function outputNode({ output }: Pick<Model, 'output'>): TreeNode {
  const panelOf = (kind: keyof typeof output): Partial<TreeNode> => ({
    panel: OutputPanel,
    panelProps: { kind, request: output[kind] },
  });
  const children = [{ key: 'output/visual', label: t('analysis.visual'), ...panelOf('visual') }];
  return { key: 'output', label: t('analysis.output'), icon: FileOutput, ...panelOf('result'), children };
}

function solutionTree(): TreeNode[] {
  const { model } = useDocument();
  if (!model) return [];
  const { solver } = model;
  return [
    stepsNode(model),
    { key: 'solver', label: t('analysis.solver'), icon: Sigma, panel: SolverPanel, panelProps: { solver } },
    outputNode(model),
  ];
}

export const analysisFeature: Feature = { tree: analysisTree };

/** Steps, solver and output, which come after the conditions in the tree. */
export const solutionFeature: Feature = { tree: solutionTree };
