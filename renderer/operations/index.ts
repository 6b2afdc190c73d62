import { Move3d } from '@lucide/vue';
import type { Feature } from '../frame/feature.ts';
import { t } from '../frame/i18n.ts';
import OperationsPanel from './OperationsPanel.vue';

export const operationsFeature: Feature = {
  tree: () => [{ key: 'operations', label: t('operations.title'), icon: Move3d, panel: OperationsPanel }],
};
