import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef } from 'vue';
import type { ImportContents, ImportSource } from '../../core/host/api/import.ts';
import type { Fault } from '../../core/host/api/protocol.ts';
import { usePathChooser } from '../folder/path-chooser.ts';
import { useFolder } from '../folder/store.ts';
import { t } from '../frame/i18n.ts';
import { client, host, onHostEvent } from '../host/connection.ts';
import { faultOf, useLog } from '../log/store.ts';

type Activity = 'copying' | 'reading' | 'meshing' | 'writing';

interface ReadingChoices {
  size?: number;
  order: 1 | 2;
  readsNeighbours: boolean;
}

const FIRST_CHOICES: ReadingChoices = { size: undefined, order: 2, readsNeighbours: false };

/** The import in hand: from a chosen file, through its contents, to a new work folder. */
export const useImport = defineStore('import', () => {
  const isOpen = ref(false);
  const source = shallowRef<ImportSource>();
  const contents = shallowRef<ImportContents>();
  const fault = shallowRef<Fault>();
  const activity = ref<Activity>();
  const fraction = ref(0);
  const choices = reactive({ ...FIRST_CHOICES });
  const choicesRead = ref('');
  /** Whether the contents are what the choices would give. */
  const isUpToDate = computed(() => !!contents.value && choicesRead.value === JSON.stringify(choices));
  let job: string | undefined;
  let upload: AbortController | undefined;

  onHostEvent('import-work', ({ id, event }) => {
    if (id === job) fraction.value = event.kind === 'progress' ? event.fraction : 0;
  });

  function begin(next?: Activity): void {
    activity.value = next;
    fraction.value = 0;
    fault.value = undefined;
  }

  /** Ends the work in hand, and leaves the dialog open. */
  async function stop(): Promise<void> {
    const id = job;
    job = contents.value = undefined;
    upload?.abort();
    begin();
    if (id) await host.imports.end({ id });
  }

  async function letGo(): Promise<void> {
    const path = source.value?.path;
    source.value = undefined;
    await stop();
    if (path) await host.imports.discard({ path });
  }

  async function close(): Promise<void> {
    isOpen.value = false;
    await letGo();
  }

  async function read(): Promise<void> {
    if (!source.value) return;
    void stop();
    const id = (job = crypto.randomUUID());
    begin(source.value.cad ? 'meshing' : 'reading');
    choicesRead.value = JSON.stringify(choices);
    try {
      const found = await host.imports.read({ id, path: source.value.path, ...choices });
      if (id === job) contents.value = found;
    } catch (error) {
      if (id === job) fault.value = faultOf(error);
    }
    if (id === job) activity.value = undefined;
  }

  async function start(path: string): Promise<void> {
    const identified = await host.imports.identify({ path });
    void letGo();
    Object.assign(choices, FIRST_CHOICES);
    source.value = identified;
    isOpen.value = true;
    void read();
  }

  function choose(): Promise<void> {
    return usePathChooser().ask({ kind: 'file', title: t('import.chooseFile'), accept: start });
  }

  async function drop(file: File): Promise<void> {
    if (activity.value === 'writing') return;
    void letGo();
    const { signal } = (upload = new AbortController());
    isOpen.value = true;
    begin('copying');
    try {
      await start(window.kumikiShell?.pathOf(file) || (await client.upload(file, signal)));
    } catch (error) {
      if (signal.aborted) return;
      begin();
      fault.value = faultOf(error);
    }
  }

  async function finish(newFolder: { folder: string; unitSystem: string; scale: number }): Promise<void> {
    if (!isUpToDate.value) await read();
    if (!job || !contents.value) return;
    const warnings = [...contents.value.warnings];
    begin('writing');
    try {
      warnings.push(...(await host.imports.create({ id: job, ...newFolder })));
    } catch (error) {
      begin();
      fault.value = faultOf(error);
      return;
    }
    void close();
    await useFolder().open(newFolder.folder);
    for (const warning of warnings) useLog().add({ level: 'warning', ...warning });
  }

  return {
    isOpen,
    source,
    contents,
    fault,
    activity,
    fraction,
    choices,
    isUpToDate,
    choose,
    drop,
    read,
    stop,
    close,
    finish,
  };
});
