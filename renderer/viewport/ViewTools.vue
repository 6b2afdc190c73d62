<script setup lang="ts">
import { Box, Grid3x3, Maximize } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { t } from '../frame/i18n.ts';
import ToolButton from '../frame/ToolButton.vue';
import { fitView, lookFrom } from './camera.ts';
import { useScene } from './scene.ts';
import { injectViewport } from './use-viewport.ts';

const SIDES = ['+X', '-X', '+Y', '-Y', '+Z', '-Z'] as const;
const viewport = injectViewport();
const scene = useScene();
</script>

<template>
  <div class="tools">
    <ToolButton :icon="Maximize" :label="t('viewport.fit')" @click="fitView(viewport)" />
    <ToolButton :icon="Box" :label="t('viewport.oblique')" @click="lookFrom(viewport, 'oblique')" />
    <NButton
      v-for="side in SIDES"
      :key="side"
      class="side"
      size="small"
      quaternary
      :title="t('viewport.from', { side })"
      :aria-label="t('viewport.from', { side })"
      @click="lookFrom(viewport, side)"
    >
      {{ side }}
    </NButton>
    <ToolButton
      :icon="Grid3x3"
      :label="t('viewport.edges')"
      :type="scene.showsEdges ? 'primary' : 'default'"
      :aria-pressed="scene.showsEdges"
      @click="scene.showsEdges = !scene.showsEdges"
    />
  </div>
</template>

<style scoped>
.tools {
  position: absolute;
  top: 8px;
  left: 8px;
  display: flex;
  border: 1px solid var(--border);
  border-radius: 4px;
  background: var(--surface);
}

.side {
  padding: 0 5px;
}
</style>
