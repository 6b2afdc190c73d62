import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { DocumentView } from '../../core/host/api/document.ts';
import type { Finding } from '../../core/engines/checks/finding.ts';
import { useDocument } from '../document/store.ts';
import { useFolder } from '../folder/store.ts';
import { i18n } from '../frame/i18n.ts';

interface Check {
  readonly view?: DocumentView;
  readonly language: string;
  readonly findings: Promise<readonly Finding[]>;
}

/** What would stop or spoil a run. A large model takes a while to check, so this is asked only when it is wanted. */
export const useChecklist = defineStore('checklist', () => {
  const folder = useFolder();
  let last: Check | undefined;
  const answered = shallowRef<{ readonly view?: DocumentView; readonly findings: readonly Finding[] }>();
  /** Absent while the document is newer. */
  const findings = computed(() =>
    answered.value?.view === folder.view ? answered.value?.findings : undefined,
  );

  async function refresh(): Promise<readonly Finding[]> {
    const { view, loaded } = folder;
    const language = i18n.global.locale.value;
    if (!loaded) return [];
    if (!last || last.view !== view || last.language !== language)
      last = { view, language, findings: loaded.api.setup.check() };
    const asked = last;
    try {
      const found = await asked.findings;
      if (asked === last) answered.value = { view, findings: found };
      return found;
    } catch (error) {
      if (asked === last) last = undefined;
      throw error;
    }
  }

  async function allowsRun(): Promise<boolean> {
    await useDocument().caughtUp();
    // The files may have been changed outside since the last check.
    last = undefined;
    return (await refresh()).every(({ severity }) => severity !== 'error');
  }

  return { findings, refresh, allowsRun };
});
