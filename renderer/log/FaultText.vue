<script setup lang="ts">
import { computed } from 'vue';
import type { Fault } from '../../core/host/api/protocol.ts';
import { withPlace } from '../../core/support/errors.ts';
import { useFolder } from '../folder/store.ts';
import { t } from '../frame/i18n.ts';

const { fault } = defineProps<{ fault: Fault }>();
const folder = useFolder();

const text = computed(() => {
  const { message, place } = fault;
  const root = folder.current?.path;
  if (!place || !root || !place.file.startsWith(root) || !/[\\/]/.test(place.file.charAt(root.length)))
    return withPlace(message, place);
  return withPlace(message, { ...place, file: place.file.slice(root.length + 1) });
});
</script>

<template>
  <div class="fault">
    {{ text }}
    <details v-if="fault.trace">
      <summary>{{ t('log.details') }}</summary>
      <pre>{{ fault.trace }}</pre>
    </details>
  </div>
</template>

<style scoped>
.fault {
  overflow-wrap: anywhere;
}

pre {
  margin: 0;
  white-space: pre-wrap;
}
</style>
