<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../frame/format.ts';
import { t } from '../frame/i18n.ts';
import { cssGradient } from './colour-maps.ts';
import { useScene } from './scene.ts';

const INTERVALS = 8;
const scene = useScene();
const gradient = computed(() => cssGradient(scene.colourMap));

/** From the maximum down. */
const ticks = computed(() => {
  if (!scene.contour) return [];
  const { min, max } = scene.contour;
  return Array.from({ length: INTERVALS + 1 }, (_, tick) => {
    const share = tick / INTERVALS;
    return formatNumber((1 - share) * max.value + share * min.value);
  });
});
</script>

<template>
  <figure v-if="scene.contour" :aria-label="t('viewport.legend')">
    <figcaption>
      <strong>{{ scene.contour.title }}</strong>
      <div>{{ scene.contour.subtitle }}</div>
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
  margin: 4px 0;
}

ol {
  margin: 0;
  padding: 0;
  line-height: 26px;
  list-style: none;
}

.bar {
  width: 14px;
  margin: 13px 0;
  outline: 1px solid var(--border);
}
</style>
