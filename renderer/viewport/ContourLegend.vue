<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../frame/format.ts';
import { t } from '../frame/i18n.ts';
import { cssGradient, rangeOf } from './colour-maps.ts';
import { useScene } from './scene.ts';

const SMOOTH_INTERVALS = 8;
const MOST_INTERVALS = 12;
const scene = useScene();
const bands = computed(() => scene.contour?.bands);
const gradient = computed(() => cssGradient(scene.colourMap, bands.value));

/** With bands, each number stands at a border between two. */
const intervals = computed(() => {
  const count = bands.value ?? SMOOTH_INTERVALS;
  let most = Math.min(count, MOST_INTERVALS);
  while (count % most !== 0) most--;
  return most;
});

/** From the maximum down. */
const ticks = computed(() => {
  if (!scene.contour) return [];
  const [low, high] = rangeOf(scene.contour);
  return Array.from({ length: intervals.value + 1 }, (_, tick) => {
    const share = tick / intervals.value;
    return formatNumber((1 - share) * high + share * low);
  });
});
</script>

<template>
  <figure v-if="scene.contour" :aria-label="t('viewport.legend')">
    <figcaption>
      <strong>{{ scene.contour.title }}</strong>
      <div>
        {{ scene.contour.subtitle }}
        <span v-if="scene.contour.unit">[{{ scene.contour.unit }}]</span>
      </div>
    </figcaption>
    <div class="scale">
      <ol>
        <li v-for="(tick, index) in ticks" :key="index">{{ tick }}</li>
      </ol>
      <div class="bar" :style="{ background: gradient }" />
    </div>
    <div v-if="scene.scale" class="muted">
      {{ t('viewport.deformed', { scale: Number(scene.scale.toPrecision(4)) }) }}
    </div>
  </figure>
</template>

<style scoped>
figure {
  position: absolute;
  top: 10px;
  right: 12px;
  margin: 0;
  font-size: 12px;
  pointer-events: none;
  text-align: right;
}

.scale {
  display: flex;
  justify-content: flex-end;
  gap: 6px;
  height: 208px;
  margin: 12px 0;
}

ol {
  display: flex;
  flex-direction: column;
  justify-content: space-between;
  margin: -7px 0;
  padding: 0;
  line-height: 14px;
  list-style: none;
}

.bar {
  width: 14px;
  outline: 1px solid var(--border);
}
</style>
