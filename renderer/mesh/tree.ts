import { Boxes, CircleDot, Cuboid, Square } from '@lucide/vue';
import type { TreeNode } from '../frame/feature.ts';
import { formatCount } from '../frame/format.ts';
import { t } from '../frame/i18n.ts';
import MeshPanel from './MeshPanel.vue';
import { useMesh } from './store.ts';

const GROUP_KINDS = [
  { kind: 'node', icon: CircleDot },
  { kind: 'surface', icon: Square },
  { kind: 'element', icon: Cuboid },
] as const;

export function meshTree(): TreeNode[] {
  const { summary } = useMesh();
  const children =
    summary &&
    GROUP_KINDS.map(({ kind, icon }) => ({
      key: `mesh/${kind}`,
      label: t(`mesh.groups.${kind}`),
      detail: formatCount(summary.groups[kind].length),
      icon,
      children: summary.groups[kind].map(({ name, size }) => ({
        key: `mesh/${kind}/${name}`,
        label: name,
        detail: formatCount(size),
      })),
    }));
  return [{ key: 'mesh', label: t('mesh.title'), icon: Boxes, panel: MeshPanel, children }];
}
