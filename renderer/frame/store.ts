import { defineStore } from 'pinia';
import { ref } from 'vue';

/** What the frame shows. Set `selected` to a tree node's key to bring up its panel. */
export const useFrame = defineStore('frame', () => {
  const selected = ref('mesh');
  const dockTab = ref('log');

  /** Whether the selected node is this one, or lies under it. */
  function isWithin(key: string): boolean {
    return selected.value === key || selected.value.startsWith(`${key}/`);
  }

  return { selected, dockTab, isWithin };
});
