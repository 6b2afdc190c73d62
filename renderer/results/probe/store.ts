import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { Site } from '../../../core/host/folder/results/probe.ts';
import { useFolder } from '../../folder/store.ts';

/** The places that the user has asked about. They outlast a run, so that two runs can be compared. */
export const useSites = defineStore('resultSites', () => {
  const folder = useFolder();
  const probes = shallowRef<readonly Site[]>([]);
  const pathStart = shallowRef<Site>();
  const pathEnd = shallowRef<Site>();
  const watched = shallowRef<Site>();

  watch(
    () => folder.current?.id,
    () => {
      probes.value = [];
      pathStart.value = pathEnd.value = watched.value = undefined;
    },
  );
  return { probes, pathStart, pathEnd, watched };
});
