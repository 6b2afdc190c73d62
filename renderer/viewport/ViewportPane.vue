<script setup lang="ts">
import { onMounted, provide, useTemplateRef } from 'vue';
import { FEATURES } from '../features.ts';
import { t } from '../frame/i18n.ts';
import { useViewport, VIEWPORT } from './use-viewport.ts';

const viewport = useViewport();
provide(VIEWPORT, viewport);
for (const useLayer of FEATURES.flatMap((feature) => feature.layers ?? [])) useLayer(viewport);
const overlays = FEATURES.flatMap((feature) => feature.overlays ?? []);

const holder = useTemplateRef('holder');
onMounted(() => holder.value?.append(viewport.element));
</script>

<template>
  <section class="viewport" :aria-label="t('viewport.title')">
    <div ref="holder" />
    <component :is="overlay" v-for="(overlay, index) in overlays" :key="index" />
  </section>
</template>

<style scoped>
.viewport {
  position: relative;
  height: 100%;
  overflow: hidden;
  background: var(--view);
}

.viewport :deep(.picking) {
  cursor: crosshair !important;
}

.viewport :deep(.view-card) {
  position: absolute;
  border: 1px solid var(--border);
  border-radius: 4px;
  background: var(--surface);
}
</style>
