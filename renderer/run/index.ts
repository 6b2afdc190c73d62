import { Cpu } from '@lucide/vue';
import type { Feature, TreeNode } from '../frame/feature.ts';
import { t } from '../frame/i18n.ts';
import ResidualPlot from './ResidualPlot.vue';
import RunHistory from './RunHistory.vue';
import RunPanel from './RunPanel.vue';
import RunTools from './RunTools.vue';
import { useRun } from './store.ts';

function runTree(): TreeNode[] {
  const { state } = useRun();
  const detail = state && t(`run.states.${state}`);
  return [{ key: 'run', label: t('run.title'), detail, icon: Cpu, panel: RunPanel }];
}

export const runFeature: Feature = {
  tree: runTree,
  toolbar: [RunTools],
  dock: [
    { key: 'residual', title: 'run.residual', component: ResidualPlot },
    { key: 'history', title: 'run.history.title', component: RunHistory },
  ],
};
