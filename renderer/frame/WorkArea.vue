<script setup lang="ts">
import { computed } from 'vue';
import { FEATURES } from '../features.ts';
import ViewportPane from '../viewport/ViewportPane.vue';
import DockPane from './DockPane.vue';
import { t } from './i18n.ts';
import { usePreferences } from './preferences.ts';
import SidePanel from './SidePanel.vue';
import SplitPanes from './SplitPanes.vue';
import TreePane from './TreePane.vue';

const { chosen } = usePreferences();
const tree = computed(() => FEATURES.flatMap((feature) => feature.tree?.() ?? []));
</script>

<template>
  <SplitPanes
    side="left"
    :label="t('frame.dividers.tree')"
    :least="160"
    :size="chosen.panes.tree ?? 254"
    @update:size="chosen.panes.tree = $event"
  >
    <template #sized><TreePane :tree="tree" /></template>
    <SplitPanes
      side="right"
      :label="t('frame.dividers.panel')"
      :least="220"
      :size="chosen.panes.panel ?? 330"
      @update:size="chosen.panes.panel = $event"
    >
      <template #sized><SidePanel :tree="tree" /></template>
      <SplitPanes
        side="bottom"
        :label="t('frame.dividers.dock')"
        :least="40"
        :size="chosen.panes.dock ?? 190"
        @update:size="chosen.panes.dock = $event"
      >
        <template #sized><DockPane /></template>
        <ViewportPane />
      </SplitPanes>
    </SplitPanes>
  </SplitPanes>
</template>
