import type { Feature } from '../frame/feature.ts';
import LibraryDialog from './library/LibraryDialog.vue';
import { materialsTree } from './tree.ts';

export const materialsFeature: Feature = {
  tree: materialsTree,
  dialogs: [LibraryDialog],
};
