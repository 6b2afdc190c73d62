import { defineStore } from 'pinia';
import type { GroupKind } from '../../core/mesh/mesh-builder.ts';
import { useFolder } from '../folder/store.ts';
import { useQuery } from '../host/use-query.ts';

const KINDS: readonly GroupKind[] = ['node', 'surface', 'element'];

export const useMesh = defineStore('mesh', () => {
  const folder = useFolder();
  const summary = useQuery(() => folder.loaded?.api.mesh.summary());

  /** The first kind that has a group of this name, in any letter case. */
  function kindOfGroup(name: string): GroupKind | undefined {
    const wanted = name.toUpperCase();
    return KINDS.find((kind) =>
      summary.value?.groups[kind].some((group) => group.name.toUpperCase() === wanted),
    );
  }

  return { summary, kindOfGroup };
});
