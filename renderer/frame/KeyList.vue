<script setup lang="ts">
import { Keyboard } from '@lucide/vue';
import { NModal } from 'naive-ui';
import { computed, ref } from 'vue';
import FactList from './FactList.vue';
import { t } from './i18n.ts';
import { onKey } from './keys.ts';
import ToolButton from './ToolButton.vue';

const KEYS = {
  run: 'F9',
  cancel: 'Shift+F9',
  save: 'Ctrl+S',
  undo: 'Ctrl+Z / Ctrl+Y',
  panes: 'F6 / Shift+F6',
  controls: 'Tab / Shift+Tab',
  tree: '↑ ↓ Home End',
  branches: '→ ←',
  dividers: '← → ↑ ↓',
  close: 'Esc',
  list: 'F1',
};

const isOpen = ref(false);
const facts = computed(() =>
  Object.entries(KEYS).map(([name, keys]) => [t(`frame.keys.${name}`), keys] as const),
);
onKey('F1', () => (isOpen.value = true));
</script>

<template>
  <ToolButton :icon="Keyboard" :label="t('frame.keys.title')" aria-keyshortcuts="F1" @click="isOpen = true" />
  <NModal
    v-model:show="isOpen"
    preset="card"
    :title="t('frame.keys.title')"
    :aria-label="t('frame.keys.title')"
    style="width: 480px"
  >
    <FactList :facts="facts" />
  </NModal>
</template>
