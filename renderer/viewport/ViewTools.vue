<script setup lang="ts">
import { Box, Cone, Eye, Grid3x3, Maximize, Slice } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { ref, watch } from 'vue';
import { formatCount } from '../frame/format.ts';
import { t } from '../frame/i18n.ts';
import ToolButton from '../frame/ToolButton.vue';
import { fitView, lookFrom, setPerspective } from './camera.ts';
import ClipControls from './ClipControls.vue';
import { useScene } from './scene.ts';
import ToggleTool from './ToggleTool.vue';
import { injectViewport } from './use-viewport.ts';
import { clipThroughMiddle, setClip, showAll } from './visibility.ts';

const SIDES = ['+X', '-X', '+Y', '-Y', '+Z', '-Z'] as const;
const viewport = injectViewport();
const scene = useScene();
const isPerspective = ref(false);
watch(isPerspective, (is) => setPerspective(viewport, is));
</script>

<template>
  <div class="view-card tools">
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
    <ToggleTool
      :icon="Cone"
      :label="t('viewport.perspective')"
      :pressed="isPerspective"
      @click="isPerspective = !isPerspective"
    />
    <ToggleTool
      :icon="Grid3x3"
      :label="t('viewport.edges')"
      :pressed="scene.showsEdges"
      @click="scene.showsEdges = !scene.showsEdges"
    />
    <ToggleTool
      :icon="Slice"
      :label="t('viewport.clip.title')"
      :pressed="scene.clip !== undefined"
      @click="setClip(scene.clip ? undefined : clipThroughMiddle(0))"
    />
    <ToolButton
      v-if="scene.hiddenCount > 0"
      :icon="Eye"
      labelled
      :label="t('viewport.showAll', { count: formatCount(scene.hiddenCount) })"
      @click="showAll"
    />
  </div>
  <ClipControls v-if="scene.clip" :initial="scene.clip" />
</template>

<style scoped>
.tools {
  top: 8px;
  left: 8px;
  display: flex;
}

.side {
  padding: 0 5px;
}
</style>
