<script setup lang="ts">
import { Play, CircleStop } from '@lucide/vue';
import { NButton, NProgress } from 'naive-ui';
import { useFolder } from '../folder/store.ts';
import { t, translatedOr } from '../frame/i18n.ts';
import ToolButton from '../frame/ToolButton.vue';
import { useRun } from './store.ts';

const folder = useFolder();
const run = useRun();
</script>

<template>
  <NButton size="small" type="primary" :disabled="!folder.current || run.isRunning" @click="run.start()">
    <template #icon><Play :size="15" /></template>
    {{ t('run.start') }}
  </NButton>
  <ToolButton
    :icon="CircleStop"
    :label="t('run.cancel')"
    labelled
    :disabled="!run.isRunning"
    @click="run.cancel()"
  />
  <NProgress
    v-if="run.isRunning"
    class="progress"
    processing
    :percentage="100 * run.fraction"
    :show-indicator="false"
  />
  <span role="status" :class="run.state">
    <template v-if="run.isRunning && run.phase">
      {{ translatedOr(`run.phases.${run.phase}`, run.phase) }}
    </template>
    <template v-else-if="run.state">{{ t(`run.states.${run.state}`) }}</template>
  </span>
</template>

<style scoped>
.progress {
  flex: none;
  width: 120px;
}

span[role='status'] {
  white-space: nowrap;
}

.failed,
.crashed {
  color: var(--error);
}
</style>
