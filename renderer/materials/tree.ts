import { Atom, Layers } from '@lucide/vue';
import { useDocument } from '../document/store.ts';
import type { TreeNode } from '../frame/feature.ts';
import { formatCount } from '../frame/format.ts';
import { t } from '../frame/i18n.ts';
import MaterialPanel from './MaterialPanel.vue';
import MaterialsPanel from './MaterialsPanel.vue';
import SectionPanel from './SectionPanel.vue';
import SectionsPanel from './SectionsPanel.vue';

export function materialsTree(): TreeNode[] {
  const { model } = useDocument();
  if (!model) return [];
  return [
    {
      key: 'materials',
      label: t('materials.title'),
      detail: formatCount(model.materials.length),
      icon: Atom,
      panel: MaterialsPanel,
      children: model.materials.map((material, index) => ({
        key: `materials/${index}`,
        label: material.name,
        panel: MaterialPanel,
        panelProps: { material },
      })),
    },
    {
      key: 'sections',
      label: t('materials.sections'),
      detail: formatCount(model.sections.length),
      icon: Layers,
      panel: SectionsPanel,
      children: model.sections.map((section, index) => ({
        key: `sections/${index}`,
        label: `${section.elementGroup}: ${section.material}`,
        panel: SectionPanel,
        panelProps: { section, index },
      })),
    },
  ];
}
