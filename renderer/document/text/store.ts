import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import type { Place } from '../../../core/support/errors.ts';
import { useFolder } from '../../folder/store.ts';
import { useFrame } from '../../frame/store.ts';
import { useQuery } from '../../host/use-query.ts';

/** Which file the text view shows. */
export const useDeckText = defineStore('deckText', () => {
  const folder = useFolder();
  const listed = useQuery(() => folder.view && folder.current?.api.document.deckFiles());
  /** The `.cnt` and the files that it includes. */
  const files = computed(() => listed.value ?? []);
  const chosen = ref<string>();
  const file = computed(() => files.value.find((name) => name === chosen.value) ?? files.value.at(0));
  /** The view goes to this line once it has the text, and clears it. */
  const wantedLine = ref<number>();

  function show(place: Place): void {
    chosen.value = place.file;
    wantedLine.value = place.line ?? 1;
    useFrame().dockTab = 'text';
  }

  return { files, chosen, file, wantedLine, show };
});
