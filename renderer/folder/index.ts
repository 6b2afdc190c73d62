import type { Feature } from '../frame/feature.ts';
import FolderBrowser from './FolderBrowser.vue';
import FolderStatus from './FolderStatus.vue';
import FolderTools from './FolderTools.vue';
import { useFolder } from './store.ts';

export const folderFeature: Feature = {
  setup: () => window.kumikiShell?.onOpenRequested(useFolder().choose),
  toolbar: [FolderTools],
  overlays: [FolderStatus],
  dialogs: [FolderBrowser],
};
