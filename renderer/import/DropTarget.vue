<script setup lang="ts">
// Takes a file that is dropped anywhere on the window.
import { onScopeDispose, ref } from 'vue';
import { t } from '../frame/i18n.ts';
import { useLog } from '../log/store.ts';
import { useImport } from './store.ts';

const isOver = ref(false);
const listening = new AbortController();
onScopeDispose(() => listening.abort());

function onFiles(type: 'dragover' | 'dragleave' | 'drop', listener: (transfer: DataTransfer) => void): void {
  const pass = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    isOver.value = false;
    listener(event.dataTransfer);
  };
  window.addEventListener(type, pass, { signal: listening.signal });
}

onFiles('dragover', () => (isOver.value = true));
onFiles('dragleave', () => {});
onFiles('drop', ({ files, items }) => {
  if (files.length === 1 && !items[0].webkitGetAsEntry()?.isDirectory) void useImport().drop(files[0]);
  else useLog().add({ level: 'error', message: t('import.dropOne') });
});
</script>

<template>
  <div v-if="isOver" class="drop">{{ t('import.drop') }}</div>
</template>

<style scoped>
.drop {
  position: fixed;
  inset: 8px;
  z-index: 5000;
  display: grid;
  place-items: center;
  border: 2px dashed var(--muted);
  border-radius: 8px;
  background: color-mix(in srgb, var(--surface) 85%, transparent);
  font-size: 18px;
  pointer-events: none;
}
</style>
