import { defineStore } from 'pinia';
import { computed, watch } from 'vue';
import type { FolderApi } from '../../core/host/api/client.ts';
import type { DocumentView } from '../../core/host/api/document.ts';
import type { Edit } from '../../core/project/document/edit.ts';
import { useFolder } from '../folder/store.ts';
import { i18n, t } from '../frame/i18n.ts';
import { useLog } from '../log/store.ts';
import { useRun } from '../run/store.ts';
import { useQuestion } from './question.ts';

/** The open folder's model, and the ways to change it. */
export const useDocument = defineStore('document', () => {
  const folder = useFolder();
  const { ask } = useQuestion();
  const view = computed(() => folder.view);
  const model = computed(() => folder.view?.model);
  const unitSystem = computed(() => folder.view?.unitSystem);
  /** Each sends at once what its editor has been holding back while the user types. */
  const drafts = new Set<() => void>();
  let changes: Promise<unknown> = Promise.resolve();
  let settling: Promise<boolean> | undefined;

  /** Resolves once the host has every change that was made so far. */
  function caughtUp(): Promise<unknown> {
    for (const send of drafts) send();
    return changes;
  }

  /** Makes a call that changes the document, after those made before it, and shows what came of it. */
  function change(call: (api: FolderApi) => Promise<DocumentView>): Promise<void> {
    const { current } = folder;
    const made = caughtUp().then(async () => {
      if (!current) return;
      const next = await call(current.api);
      if (current !== folder.current) return;
      const meshChanged = next.meshVersion !== folder.view?.meshVersion;
      folder.view = next;
      if (meshChanged) folder.markChanged();
    });
    changes = made.catch(() => undefined);
    return made;
  }

  // The host words the document's faults and warnings.
  watch(i18n.global.locale, () => view.value && change((api) => api.document.view()));

  async function askAboutOutsideChanges(): Promise<boolean> {
    await caughtUp();
    const outside = await folder.current?.api.document.changedOutside();
    if (!outside?.files.length) return true;
    const files = outside.files.join(', ');
    const answer = outside.isSaved
      ? 'takeTheirs'
      : await ask('outside', ['takeTheirs', 'keepMine'], { files });
    if (answer === 'keepMine') await change((api) => api.document.keepMine());
    else {
      useLog().add({ level: 'info', message: t('document.reloaded', { files }) });
      await folder.reload();
    }
    return outside.isSaved || answer === 'keepMine';
  }

  /** Reloads, or asks if there is unsaved work. False where the user gave that up for the files on disk. */
  function settleOutsideChanges(): Promise<boolean> {
    return (settling ??= askAboutOutsideChanges().finally(() => (settling = undefined)));
  }

  /** Makes the files what the window shows, as a run needs. False where that was given up or refused. */
  async function save(): Promise<boolean> {
    await caughtUp();
    if (!(await settleOutsideChanges())) return false;
    // The run would leave results in the old units beside a model in the new ones.
    if (folder.view?.hasUnsavedConversion && useRun().isRunning) {
      useLog().add({ level: 'error', message: t('document.conversionWaits') });
      return false;
    }
    if (folder.view?.isSaved === false) await change((api) => api.document.save({}));
    return true;
  }

  /** Whether the user lets the unsaved work go, if there is any. They may save it first. */
  async function mayDropUnsaved(): Promise<boolean> {
    await caughtUp();
    if (folder.view?.isSaved !== false) return true;
    const answer = await ask('unsaved', ['cancel', 'discard', 'save'], { name: folder.current?.name ?? '' });
    return answer === 'save' ? save() : answer === 'discard';
  }

  return {
    view,
    model,
    unitSystem,
    change,
    caughtUp,
    /** One step of undo. */
    edit: (...edits: Edit[]) => change((api) => api.document.edit(edits)),
    undo: () => change((api) => api.document.undo()),
    redo: () => change((api) => api.document.redo()),
    save,
    settleOutsideChanges,
    mayDropUnsaved,
    /** Has `send` called ahead of every change and save. Returns the function that ends this. */
    holdDraft(send: () => void): () => void {
      drafts.add(send);
      return () => drafts.delete(send);
    },
  };
});
