import { defineStore } from 'pinia';
import { computed, markRaw, ref, shallowRef } from 'vue';
import type { FolderApi } from '../../core/host/api/client.ts';
import type { DocumentView } from '../../core/host/api/document.ts';
import type { Fault } from '../../core/host/api/protocol.ts';
import { useDocument } from '../document/store.ts';
import { t } from '../frame/i18n.ts';
import { useFrame } from '../frame/store.ts';
import { client, host, onHostEvent } from '../host/connection.ts';
import { faultOf, useLog } from '../log/store.ts';
import { usePathChooser } from './path-chooser.ts';

export interface CurrentFolder {
  readonly id: string;
  readonly path: string;
  readonly name: string;
  readonly api: FolderApi;
}

export const useFolder = defineStore('folder', () => {
  const log = useLog();
  const current = shallowRef<CurrentFolder>();
  /** The folder once its mesh is read; a new object after each change, so that queries on it ask again. */
  const loaded = shallowRef<CurrentFolder>();
  /** The model as it is being edited. */
  const view = shallowRef<DocumentView>();
  /** Why the mesh could not be read. */
  const fault = shallowRef<Fault>();
  const hasStarted = ref(false);
  const readsInHand = ref(0);
  const isReading = computed(() => readsInHand.value > 0);

  onHostEvent('folder-work', ({ folder, event }) => {
    if (folder === current.value?.id) log.addWork(event);
  });

  /** Call after the host's copy of the mesh or the model has changed. */
  function markChanged(): void {
    loaded.value = current.value && markRaw({ ...current.value });
    fault.value = undefined;
  }

  async function load(how: 'open' | 'read'): Promise<void> {
    const folder = current.value;
    readsInHand.value++;
    try {
      const read = await folder?.api.document[how]();
      if (folder !== current.value) return;
      view.value = read;
      markChanged();
      // A mesh that has just been imported is not faulty for having no material yet.
      if (read?.fault && read.model.sections.length + read.model.materials.length === 0)
        log.add({ level: 'info', message: t('folder.needsMaterial') });
      else if (read?.fault) log.add({ level: 'error', ...read.fault });
    } catch (error) {
      if (folder !== current.value) return;
      loaded.value = view.value = undefined;
      fault.value = faultOf(error);
      log.addError(error);
    } finally {
      readsInHand.value--;
    }
  }

  /** Reads the files as they now are on disk, and drops what is unsaved without asking. */
  function reload(): Promise<void> {
    return load('read');
  }

  async function open(path: string): Promise<void> {
    if (!(await useDocument().mayDropUnsaved())) return;
    const opened = await host.folders.open({ path });
    const previous = current.value;
    if (view.value?.isSaved === false) await previous?.api.document.discard();
    current.value = markRaw({ ...opened, api: client.folder(opened.id) });
    loaded.value = view.value = fault.value = undefined;
    usePathChooser().close();
    document.title = `${opened.name} – Kumiki`;
    useFrame().selected = 'mesh';
    log.clear();
    log.add({ level: 'info', message: t('folder.opened', { path: opened.path }) });
    if (previous && previous.id !== opened.id) await host.folders.release({ folder: previous.id });
    await load('open');
  }

  async function openFirst(): Promise<void> {
    try {
      const path = await host.folders.start();
      if (path !== undefined) await open(path);
    } finally {
      hasStarted.value = true;
    }
  }

  async function openExample(name: string): Promise<void> {
    await open(await host.examples.copy({ name }));
  }

  function choose(): Promise<void> {
    const [title, action] = [t('folder.open'), t('folder.openThis')];
    return usePathChooser().ask({ kind: 'folder', title, action, start: current.value?.path, accept: open });
  }

  return {
    current,
    loaded,
    view,
    fault,
    hasStarted,
    isReading,
    markChanged,
    reload,
    open,
    openFirst,
    openExample,
    choose,
  };
});
