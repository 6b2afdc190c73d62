<script setup lang="ts">
import { NTab, NTabs } from 'naive-ui';
import { computed } from 'vue';
import { FEATURES } from '../features.ts';
import { i18n, t } from './i18n.ts';
import { useFrame } from './store.ts';

const frame = useFrame();
const tabs = FEATURES.flatMap((feature) => feature.dock ?? []);
const shown = computed(() => tabs.find(({ key }) => key === frame.dockTab));
</script>

<template>
  <section class="pane dock">
    <!-- The key has the underline measured again in another language. -->
    <NTabs
      :key="i18n.global.locale.value"
      v-model:value="frame.dockTab"
      type="line"
      size="small"
      :tabs-padding="12"
    >
      <NTab
        v-for="{ key, title } in tabs"
        :key="key"
        :name="key"
        role="tab"
        tabindex="0"
        :aria-selected="key === frame.dockTab"
        :data-pane-focus="key === frame.dockTab || undefined"
        @keydown.enter.space.prevent="frame.dockTab = key"
      >
        {{ t(title) }}
      </NTab>
    </NTabs>
    <component :is="shown?.component" class="pane-body" />
  </section>
</template>
