import { watch } from 'vue';
import { useMesh } from '../mesh/store.ts';
import { fitView } from '../viewport/camera.ts';
import type { Viewport } from '../viewport/use-viewport.ts';

/** Less than the 2.54 between inches and centimetres. */
const LARGEST_UNFRAMED_RATIO = 2;

/** Frames the model again when a conversion, or its undo, has made it a speck or larger than the view. */
export function useViewFollowingSize(viewport: Viewport): void {
  const mesh = useMesh();
  let lastSize: number | undefined;
  watch(
    () => mesh.summary?.bounds,
    (bounds) => {
      if (!bounds) return void (lastSize = undefined);
      const { min, max } = bounds;
      const size = Math.hypot(...max.map((end, axis) => end - min[axis]));
      if (lastSize && Math.max(size / lastSize, lastSize / size) > LARGEST_UNFRAMED_RATIO)
        fitView(viewport, [min[0], max[0], min[1], max[1], min[2], max[2]]);
      lastSize = size;
    },
    { immediate: true },
  );
}
