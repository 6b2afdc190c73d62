import { Ruler } from '@lucide/vue';
import { useDocument } from '../document/store.ts';
import type { Feature } from '../frame/feature.ts';
import { t } from '../frame/i18n.ts';
import { useViewFollowingSize } from './follow-size.ts';
import UnitsPanel from './UnitsPanel.vue';

export const unitsFeature: Feature = {
  tree() {
    const { view, unitSystem } = useDocument();
    const detail = unitSystem?.name ?? t('units.none');
    return view ? [{ key: 'units', label: t('units.title'), detail, icon: Ruler, panel: UnitsPanel }] : [];
  },
  layers: [useViewFollowingSize],
};
