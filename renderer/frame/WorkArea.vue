<script setup lang="ts">
import { NSplit } from 'naive-ui';
import { computed } from 'vue';
import { FEATURES } from '../features.ts';
import ViewportPane from '../viewport/ViewportPane.vue';
import DockPane from './DockPane.vue';
import SidePanel from './SidePanel.vue';
import TreePane from './TreePane.vue';

const tree = computed(() => FEATURES.flatMap((feature) => feature.tree?.() ?? []));
</script>

<template>
  <NSplit default-size="250px" min="160px" max="520px" :resize-trigger-size="3">
    <template #1><TreePane :tree="tree" /></template>
    <template #2>
      <NSplit :default-size="0.71" :min="0.35" :max="0.85" :resize-trigger-size="3">
        <template #1>
          <NSplit direction="vertical" :default-size="0.74" :min="0.2" :max="0.94" :resize-trigger-size="3">
            <template #1><ViewportPane /></template>
            <template #2><DockPane /></template>
          </NSplit>
        </template>
        <template #2><SidePanel :tree="tree" /></template>
      </NSplit>
    </template>
  </NSplit>
</template>

<style scoped>
.n-split :deep(.n-split-pane-2) {
  min-width: 0;
  min-height: 0;
}
</style>
