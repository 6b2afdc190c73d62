<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import { t } from '../frame/i18n.ts';
import FaultText from './FaultText.vue';
import { useLog } from './store.ts';

const log = useLog();
const list = useTemplateRef('list');

watch([list, () => log.entries.length], () => list.value?.scrollTo(0, list.value.scrollHeight), {
  flush: 'post',
});
</script>

<template>
  <div ref="list" class="log" role="log" tabindex="0" :aria-label="t('log.title')">
    <div v-for="(entry, index) in log.entries" :key="index" class="entry" :class="entry.level">
      <strong v-if="entry.level !== 'info'">{{ t(`log.${entry.level}`) }}</strong>
      <FaultText :fault="entry" />
    </div>
  </div>
</template>

<style scoped>
.log {
  padding: 6px 12px;
  font: 12px/1.6 var(--monospace);
}

.entry {
  display: flex;
  gap: 8px;
}

strong {
  flex: none;
}

.warning {
  color: var(--warning);
}

.error {
  color: var(--error);
}
</style>
