<script setup lang="ts">
import { computed } from 'vue';
import type { Fault } from '../../core/host/api/protocol.ts';
import { withPlace } from '../../core/support/errors.ts';
import { useDeckText } from '../document/text/store.ts';
import { useFolder } from '../folder/store.ts';
import { t } from '../frame/i18n.ts';

const { fault } = defineProps<{ fault: Fault }>();
const folder = useFolder();

const deckText = useDeckText();

const place = computed(() => {
  const { place } = fault;
  const root = folder.current?.path;
  if (!place || !root || !place.file.startsWith(root) || !/[\\/]/.test(place.file.charAt(root.length)))
    return place;
  return { ...place, file: place.file.slice(root.length + 1) };
});
</script>

<template>
  <div class="fault">
    <template v-if="place && deckText.files.includes(place.file)">
      <a href="#" @click.prevent.stop="deckText.show(place)">{{ withPlace('', place).trimEnd() }}</a>
      {{ fault.message }}
    </template>
    <template v-else>{{ withPlace(fault.message, place) }}</template>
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

a {
  color: inherit;
}

pre {
  margin: 0;
  white-space: pre-wrap;
}
</style>
