import { Boxes, CircleDot, Cuboid, Gauge, Square } from '@lucide/vue';
import type { TreeNode } from '../frame/feature.ts';
import { formatCount } from '../frame/format.ts';
import { t } from '../frame/i18n.ts';
import GroupPanel from './GroupPanel.vue';
import GroupsPanel from './GroupsPanel.vue';
import MeshPanel from './MeshPanel.vue';
import QualityPanel from './QualityPanel.vue';
import { useMesh } from './store.ts';

const GROUP_KINDS = [
  { kind: 'node', icon: CircleDot },
  { kind: 'surface', icon: Square },
  { kind: 'element', icon: Cuboid },
] as const;

export function meshTree(): TreeNode[] {
  const { summary } = useMesh();
  const children: TreeNode[] | undefined = summary && [
    ...GROUP_KINDS.map(({ kind, icon }) => ({
      key: `mesh/${kind}`,
      label: t(`mesh.groups.${kind}`),
      detail: formatCount(summary.groups[kind].length),
      icon,
      panel: GroupsPanel,
      panelProps: { kind },
      children: summary.groups[kind].map(({ name, size }) => ({
        key: `mesh/${kind}/${name}`,
        label: name,
        detail: formatCount(size),
        panel: GroupPanel,
        panelProps: { kind, name, size },
      })),
    })),
    { key: 'mesh/quality', label: t('mesh.quality.title'), icon: Gauge, panel: QualityPanel },
  ];
  return [{ key: 'mesh', label: t('mesh.title'), icon: Boxes, panel: MeshPanel, children }];
}
