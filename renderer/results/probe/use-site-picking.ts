import { onScopeDispose, type Ref, ref } from 'vue';
import type { Site } from '../../../core/host/folder/results/probe.ts';
import { t } from '../../frame/i18n.ts';
import { useSelection } from '../../selection/store.ts';

/** Takes the node nearest to a click in the view: once, or until it is switched off. */
export function useSitePicking(
  take: (site: Site) => void,
  repeats: boolean,
): { isPicking: Ref<boolean>; toggle: () => Promise<void> } {
  const selection = useSelection();
  const isPicking = ref(false);

  async function toggle(): Promise<void> {
    if (isPicking.value) return selection.cancelPick();
    selection.stop();
    isPicking.value = true;
    do {
      const hit = await selection.pickOnce(t('results.pickPrompt'));
      if (!hit) break;
      take({ node: hit.nodeId, element: hit.elementId });
    } while (repeats);
    isPicking.value = false;
  }

  onScopeDispose(() => isPicking.value && selection.cancelPick());
  return { isPicking, toggle };
}
