import { defineStore } from 'pinia';
import { computed } from 'vue';
import type { FolderApi } from '../../core/host/api/client.ts';
import type { DocumentView } from '../../core/host/api/document.ts';
import type { Edit } from '../../core/project/document/edit.ts';
import { useFolder } from '../folder/store.ts';

/** The open folder's model, and the ways to change it. */
export const useDocument = defineStore('document', () => {
  const folder = useFolder();
  const view = computed(() => folder.view);
  const model = computed(() => folder.view?.model);
  const unitSystem = computed(() => folder.view?.unitSystem);

  /** Makes a call that changes the document, and shows what came of it. */
  async function change(call: (api: FolderApi) => Promise<DocumentView>): Promise<void> {
    const { current } = folder;
    if (!current) return;
    const next = await call(current.api);
    if (current !== folder.current) return;
    const meshChanged = next.meshVersion !== folder.view?.meshVersion;
    folder.view = next;
    if (meshChanged) folder.markChanged();
  }

  return {
    view,
    model,
    unitSystem,
    change,
    /** One step of undo. */
    edit: (...edits: Edit[]) => change((api) => api.document.edit(edits)),
    undo: () => change((api) => api.document.undo()),
    redo: () => change((api) => api.document.redo()),
    save: (overwrite = false) => change((api) => api.document.save({ overwrite })),
  };
});
