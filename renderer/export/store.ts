import { defineStore } from 'pinia';
import { onScopeDispose, ref } from 'vue';
import { vec3At } from '../../core/geometry/vec3.ts';
import type { ExportRequest } from '../../core/host/export/export.ts';
import { useFolder } from '../folder/store.ts';
import { t } from '../frame/i18n.ts';
import { useResults } from '../results/store.ts';
import type { Viewport } from '../viewport/use-viewport.ts';
import { captureView } from './capture.ts';
import { offerFile } from './download.ts';

const MEDIA_TYPES = { csv: 'text/csv', vtu: 'application/octet-stream', html: 'text/html' };

export const useExport = defineStore('export', () => {
  const folder = useFolder();
  const results = useResults();
  const isOpen = ref(false);
  let viewport: Viewport | undefined;

  /** For as long as the calling scope lives. */
  function followViewport(current: Viewport): void {
    viewport = current;
    onScopeDispose(() => {
      if (viewport === current) viewport = undefined;
    });
  }

  function fileName(extension: string, ...details: (string | undefined)[]): string {
    return `${[folder.current?.name, ...details].filter(Boolean).join('-')}.${extension}`;
  }

  async function savePicture(): Promise<void> {
    const picture = viewport && (await captureView(viewport));
    if (!picture) throw new Error(t('export.noPicture'));
    offerFile(fileName('png'), picture);
  }

  /** Of the increment that is shown, and seen from where the view sees it. */
  async function saveFile(request: ExportRequest): Promise<void> {
    if (!folder.loaded) return;
    const camera = viewport?.renderer.getActiveCamera();
    const pieces = await folder.loaded.api.exporting.file({
      ...request,
      increment: results.stored?.increment,
      viewpoint: camera && { from: vec3At(camera.getViewPlaneNormal()), up: vec3At(camera.getViewUp()) },
    });
    const { format, location, group } = request;
    const name = fileName(format, location && `${location}s`, group);
    offerFile(name, new Blob(pieces, { type: MEDIA_TYPES[format] }));
  }

  return { isOpen, followViewport, savePicture, saveFile };
});
