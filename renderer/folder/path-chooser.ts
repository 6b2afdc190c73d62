import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import type { PathQuestion } from '../../core/host/api/protocol.ts';
import { t } from '../frame/i18n.ts';

export interface PathRequest extends PathQuestion {
  /** The label of the button that accepts. */
  readonly action?: string;
  /** Where it throws, the window's own browser stays open and shows why. */
  readonly accept: (path: string) => unknown;
}

/** Asks the user for a file or a folder: in the system's dialog where there is one. */
export const usePathChooser = defineStore('path-chooser', () => {
  const request = shallowRef<PathRequest>();
  const isOpen = ref(false);

  async function ask(asked: PathRequest): Promise<void> {
    const { kind, title, start } = asked;
    if (window.kumikiShell) {
      const path = await window.kumikiShell.choosePath({ kind, title, start });
      if (path !== undefined) await asked.accept(path);
      return;
    }
    request.value = { action: t(kind === 'file' ? 'folder.chooseFile' : 'folder.chooseFolder'), ...asked };
    isOpen.value = true;
  }

  function close(): void {
    isOpen.value = false;
  }

  async function accept(path: string): Promise<void> {
    const asked = request.value;
    // Windows' "Copy as path" puts quotes around it.
    await asked?.accept(path.replace(/^"(.*)"$/, '$1'));
    if (asked === request.value) close();
  }

  return { request, isOpen, ask, accept, close };
});
