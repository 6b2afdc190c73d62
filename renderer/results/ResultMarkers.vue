<script setup lang="ts">
// Labels at places of the model. They lie over it, so one inside the part or behind it still shows.
import { computed, onScopeDispose, ref } from 'vue';
import { add } from '../../core/geometry/vec3.ts';
import { formatNumber } from '../frame/format.ts';
import { t } from '../frame/i18n.ts';
import { injectViewport } from '../viewport/use-viewport.ts';
import { useDisplay } from './display.ts';
import { type Marker, sketch } from './offers.ts';
import { useResults } from './store.ts';

const { renderer, element, interactor } = injectViewport();
const results = useResults();
const display = useDisplay();
const renderings = ref(0);
const subscription = interactor.onRenderEvent(() => void renderings.value++);
onScopeDispose(() => subscription.unsubscribe());

const markers = computed((): readonly Marker[] => {
  if (!results.shown || !display.isDrawn) return [];
  if (sketch.value?.markers) return sketch.value.markers;
  const { values } = results.shown;
  return (display.showsExtremes ? (['min', 'max'] as const) : []).flatMap((end) => {
    const spot = values.spots[end];
    return spot
      ? [{ ...spot, text: t(`results.marks.${end}`, { value: formatNumber(values[end].value) }) }]
      : [];
  });
});

const placed = computed(() => {
  void renderings.value;
  const spots = markers.value.map(({ position, move, text }) => {
    const drawn = add(position, move, display.factor);
    const [x, y] = renderer.worldToNormalizedDisplay(...drawn, element.clientWidth / element.clientHeight);
    return { text, x, y };
  });
  // A label that would cover a marker just above its own goes underneath.
  return spots.map(({ text, x, y }) => ({
    text,
    isUnder: spots.some((other) => other.y > y && other.y - y < 0.08 && Math.abs(other.x - x) < 0.15),
    style: { left: `${100 * x}%`, bottom: `${100 * y}%` },
  }));
});
</script>

<template>
  <div v-for="({ text, isUnder, style }, index) in placed" :key="index" class="marker" :style="style">
    <span :class="{ under: isUnder }">{{ text }}</span>
  </div>
</template>

<style scoped>
.marker {
  position: absolute;
  box-sizing: border-box;
  width: 10px;
  height: 10px;
  border: 2px solid #ffffff;
  border-radius: 50%;
  outline: 1px solid #1f2730;
  background: #d92b3a;
  pointer-events: none;
  transform: translate(-50%, 50%);
}

span {
  position: absolute;
  bottom: 10px;
  left: 50%;
  padding: 0 5px;
  border: 1px solid var(--border);
  border-radius: 3px;
  background: var(--surface);
  font-size: 11px;
  transform: translateX(-50%);
  white-space: nowrap;
}

.under {
  top: 10px;
  bottom: auto;
}
</style>
