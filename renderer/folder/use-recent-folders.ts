import { computed, type ComputedRef } from 'vue';
import type { FolderEntry } from '../../core/host/procedures/folders.ts';
import { host } from '../host/connection.ts';
import { useQuery } from '../host/use-query.ts';
import { useFolder } from './store.ts';

/** Newest first, without the one that is open. */
export function useRecentFolders(): ComputedRef<FolderEntry[]> {
  const folder = useFolder();
  const others = useQuery(async () => {
    const { current } = folder;
    return (await host.folders.recent()).filter(({ path }) => path !== current?.path);
  });
  return computed(() => others.value ?? []);
}
