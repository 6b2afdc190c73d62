<script setup lang="ts">
// The frame of every result view: what must be said of the results, and the view only when there are some.
import { NAlert, NButton } from 'naive-ui';
import type { Component } from 'vue';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import FaultText from '../log/FaultText.vue';
import { useRun } from '../run/store.ts';
import { useResults } from './store.ts';

defineProps<{ view: Component }>();
const results = useResults();
const run = useRun();
</script>

<template>
  <NAlert v-if="results.isStale" type="warning" :bordered="false" :show-icon="false">
    {{ t(`results.freshness.${results.freshness}`) }}
  </NAlert>
  <NAlert v-if="results.fault" type="error" :bordered="false" :show-icon="false">
    <FaultText :fault="results.fault" />
  </NAlert>
  <template v-else-if="results.stored">
    <NAlert v-if="run.state && run.state !== 'done'" type="warning" :bordered="false" :show-icon="false">
      {{ t('results.unfinished') }}
    </NAlert>
    <component :is="view" />
  </template>
  <PanelSection v-else-if="!results.freshness" class="muted">
    <p>{{ t('results.empty') }}</p>
    <NButton size="small" @click="results.lookAgain">{{ t('results.lookAgain') }}</NButton>
  </PanelSection>
</template>

<style scoped>
p {
  margin: 0 0 8px;
}
</style>
