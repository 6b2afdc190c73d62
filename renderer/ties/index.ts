import { Link } from '@lucide/vue';
import { TIE } from '../../core/model/settings.ts';
import { translate } from '../../core/support/i18n.ts';
import { useDocument } from '../document/store.ts';
import type { Feature, TreeNode } from '../frame/feature.ts';
import { t } from '../frame/i18n.ts';
import TiePanel from './TiePanel.vue';
import TiesPanel from './TiesPanel.vue';

function tiesTree(): TreeNode[] {
  const { view } = useDocument();
  if (!view) return [];
  const children = (view.project.ties ?? []).map((tie, index) => ({
    key: `ties/${index}`,
    label: `${translate(TIE.label)} ${index + 1}`,
    detail: tie.surfaces[0],
    panel: TiePanel,
    panelProps: { tie, index },
  }));
  return [
    {
      key: 'ties',
      label: t('ties.title'),
      detail: String(children.length),
      icon: Link,
      panel: TiesPanel,
      children,
    },
  ];
}

export const tiesFeature: Feature = { tree: tiesTree };
