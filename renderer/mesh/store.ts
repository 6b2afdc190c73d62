import { defineStore } from 'pinia';
import { useFolder } from '../folder/store.ts';
import { useQuery } from '../host/use-query.ts';

export const useMesh = defineStore('mesh', () => {
  const folder = useFolder();
  return { summary: useQuery(() => folder.loaded?.api.mesh.summary()) };
});
