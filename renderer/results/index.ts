import { ChartSpline } from '@lucide/vue';
import type { Feature, TreeNode } from '../frame/feature.ts';
import { t } from '../frame/i18n.ts';
import { useResultAppearance } from './appearance.ts';
import ResultsPanel from './ResultsPanel.vue';
import { useResults } from './store.ts';

function resultsTree(): TreeNode[] {
  const detail = useResults().stored ? undefined : t('results.none');
  return [{ key: 'results', label: t('results.title'), detail, icon: ChartSpline, panel: ResultsPanel }];
}

export const resultsFeature: Feature = {
  setup: useResultAppearance,
  tree: resultsTree,
};
