import type { Feature } from '../frame/feature.ts';
import LogView from './LogView.vue';

export const logFeature: Feature = {
  dock: [{ key: 'log', title: 'log.title', component: LogView }],
};
