import { Grid3x3 } from '@lucide/vue';
import { useDocument } from '../document/store.ts';
import type { Feature, TreeNode } from '../frame/feature.ts';
import { t } from '../frame/i18n.ts';
import { levelsOfRun } from './levels.ts';
import RefinementPanel from './RefinementPanel.vue';

function refinementTree(): TreeNode[] {
  const levels = levelsOfRun(useDocument().view);
  const detail = levels > 0 ? t('refinement.level', { levels }) : undefined;
  return [{ key: 'refinement', label: t('refinement.title'), detail, icon: Grid3x3, panel: RefinementPanel }];
}

export const refinementFeature: Feature = { tree: refinementTree };
