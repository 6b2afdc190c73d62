import { Anchor, ArrowDownToLine, Plus, Weight } from '@lucide/vue';
import type { ConditionEntry } from '../../core/model/conditions/entries.ts';
import { describeCondition } from '../../core/model/conditions/registry.ts';
import { useDocument } from '../document/store.ts';
import type { Feature, TreeNode } from '../frame/feature.ts';
import { formatCount } from '../frame/format.ts';
import { t } from '../frame/i18n.ts';
import { useFrame } from '../frame/store.ts';
import ConditionEditor from './ConditionEditor.vue';
import ConditionsPanel from './ConditionsPanel.vue';
import FoldedRowsPanel from './FoldedRowsPanel.vue';
import { useGlyphLayer } from './glyph-layer.ts';
import { entryName, entryTarget, kindName } from './names.ts';
import NewConditionPanel from './NewConditionPanel.vue';
import { NEW_CONDITION, useConditions } from './store.ts';

function nodeOf(entry: ConditionEntry): TreeNode {
  const { key, rows, condition, isFolded } = entry;
  return {
    key: `conditions/${key}`,
    label: entryName(entry),
    detail: entryTarget(entry),
    icon: describeCondition(condition.kind).role === 'BOUNDARY' ? Anchor : ArrowDownToLine,
    panel: isFolded ? FoldedRowsPanel : ConditionEditor,
    panelProps: isFolded ? { rows } : { rows, condition },
  };
}

function conditionsTree(): TreeNode[] {
  if (!useDocument().model) return [];
  const { entries, draft } = useConditions();
  const children = entries.map(nodeOf);
  if (draft && useFrame().selected === NEW_CONDITION)
    children.push({
      key: NEW_CONDITION,
      label: kindName(draft),
      detail: t('conditions.new'),
      icon: Plus,
      panel: NewConditionPanel,
    });
  const detail = formatCount(entries.length);
  return [
    {
      key: 'conditions',
      label: t('conditions.title'),
      detail,
      icon: Weight,
      panel: ConditionsPanel,
      children,
    },
  ];
}

export const conditionsFeature: Feature = {
  tree: conditionsTree,
  layers: [useGlyphLayer],
};
