import type { Feature } from '../frame/feature.ts';
import ExportDialog from './ExportDialog.vue';
import ExportTool from './ExportTool.vue';
import { useExport } from './store.ts';

export const exportFeature: Feature = {
  toolbar: [ExportTool],
  layers: [(viewport) => useExport().followViewport(viewport)],
  dialogs: [ExportDialog],
};
