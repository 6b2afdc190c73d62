import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { cross, dot, norm, subtract, type Vec3 } from '../../core/geometry/vec3.ts';
import { useFolder } from '../folder/store.ts';
import { useMesh } from '../mesh/store.ts';
import { useSelection } from './store.ts';

interface Station {
  readonly nodeId: number;
  readonly position: Vec3;
}

const MOST_STATIONS = 3;

/** Measures between nodes of the undeformed mesh. */
export const useMeasure = defineStore('measure', () => {
  const selection = useSelection();
  const folder = useFolder();
  const mesh = useMesh();
  const isOn = ref(false);
  const stations = shallowRef<readonly Station[]>([]);

  /** From the last node but one to the last. */
  const span = computed(() => {
    const [to, from] = stations.value.toReversed();
    return from && subtract(to.position, from.position);
  });

  /** At the second of three nodes, unless it is one of the others too. */
  const degrees = computed(() => {
    if (stations.value.length < MOST_STATIONS) return undefined;
    const [first, apex, last] = stations.value.map(({ position }) => position);
    const [a, b] = [subtract(first, apex), subtract(last, apex)];
    return norm(a) * norm(b) > 0 ? (180 / Math.PI) * Math.atan2(norm(cross(a, b)), dot(a, b)) : undefined;
  });

  async function toggle(): Promise<void> {
    if (isOn.value) return selection.cancelPick();
    selection.stop();
    isOn.value = true;
    for (let hit; (hit = await selection.pickOnce());) {
      const earlier = stations.value.length < MOST_STATIONS ? stations.value : [];
      stations.value = [...earlier, { nodeId: hit.nodeId, position: hit.nodePosition }];
    }
    isOn.value = false;
    stations.value = [];
  }

  async function takeIds(text: string): Promise<void> {
    stations.value = (await folder.loaded?.api.selection.locate({ text, most: MOST_STATIONS })) ?? [];
  }

  // Moving, scaling or converting the mesh makes the positions stale.
  watch(
    () => mesh.summary?.stamp,
    () => (stations.value = []),
  );

  return { isOn, stations, span, degrees, toggle, takeIds };
});
