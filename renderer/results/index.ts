import { ChartSpline } from '@lucide/vue';
import type { Feature, TreeNode } from '../frame/feature.ts';
import { t } from '../frame/i18n.ts';
import { useResultAppearance } from './appearance.ts';
import PlotView from './plots/PlotView.vue';
import ResultMarkers from './ResultMarkers.vue';
import ResultPanel from './ResultPanel.vue';
import ContourPanel from './ContourPanel.vue';
import { useOutlineLayer, useSketchLayer } from './layers.ts';
import StaleBanner from './StaleBanner.vue';
import { useResults } from './store.ts';
import { RESULT_VIEWS } from './views.ts';

function resultsTree(): TreeNode[] {
  const results = useResults();
  const views = results.stored ? RESULT_VIEWS.filter(({ applies }) => applies?.(results) ?? true) : [];
  const children = views.map(({ key, icon, panel }) => ({
    key: `results/${key}`,
    label: t(`results.views.${key}`),
    icon,
    panel: ResultPanel,
    panelProps: { view: panel },
  }));
  const note = results.isStale ? 'results.outOfDate' : results.stored ? undefined : 'results.none';
  return [
    {
      key: 'results',
      label: t('results.title'),
      detail: note && t(note),
      icon: ChartSpline,
      panel: ResultPanel,
      panelProps: { view: ContourPanel },
      children,
    },
  ];
}

export const resultsFeature: Feature = {
  setup: useResultAppearance,
  tree: resultsTree,
  dock: [{ key: 'plot', title: 'results.plot', component: PlotView }],
  layers: [useOutlineLayer, useSketchLayer],
  overlays: [ResultMarkers, StaleBanner],
};
