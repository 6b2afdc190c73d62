<script setup lang="ts">
import { Play, CircleStop } from '@lucide/vue';
import { NButton, NProgress } from 'naive-ui';
import { computed } from 'vue';
import { useFolder } from '../folder/store.ts';
import { t, translatedOr } from '../frame/i18n.ts';
import { onKey } from '../frame/keys.ts';
import ToolButton from '../frame/ToolButton.vue';
import { useRun } from './store.ts';

const folder = useFolder();
const run = useRun();
const isQueued = computed(() => run.isRunning || run.isWaiting);

onKey('F9', ({ shiftKey }) => {
  if (shiftKey) return run.cancel();
  // A field hands over what was typed when it loses the focus.
  const field = document.activeElement instanceof HTMLInputElement ? document.activeElement : undefined;
  field?.blur();
  field?.focus();
  return isQueued.value || run.start();
});
</script>

<template>
  <NButton
    size="small"
    type="primary"
    :disabled="!folder.current || isQueued"
    aria-keyshortcuts="F9"
    @click="run.start()"
  >
    <template #icon><Play :size="15" /></template>
    {{ t('run.start') }}
  </NButton>
  <ToolButton
    :icon="CircleStop"
    :label="t('run.cancel')"
    labelled
    :disabled="!isQueued"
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
