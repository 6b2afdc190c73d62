import type { Feature } from '../frame/feature.ts';
import DropTarget from './DropTarget.vue';
import ImportDialog from './ImportDialog.vue';

export const importFeature: Feature = { dialogs: [ImportDialog, DropTarget] };
