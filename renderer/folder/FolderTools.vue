<script setup lang="ts">
import { BookOpen, FolderOpen, RefreshCw } from '@lucide/vue';
import { NDivider, NDropdown } from 'naive-ui';
import { t } from '../frame/i18n.ts';
import ToolButton from '../frame/ToolButton.vue';
import { useLog } from '../log/store.ts';
import { useFolder } from './store.ts';
import { useExamples } from './use-examples.ts';

const folder = useFolder();
const examples = useExamples();

async function reload(): Promise<void> {
  useLog().clear();
  await folder.reload();
}
</script>

<template>
  <ToolButton :icon="FolderOpen" :label="t('folder.open')" labelled @click="folder.choose()" />
  <NDropdown trigger="click" placement="bottom-start" :options="examples" @select="folder.openExample">
    <ToolButton :icon="BookOpen" :label="t('folder.examples')" labelled />
  </NDropdown>
  <ToolButton :icon="RefreshCw" :label="t('folder.reload')" :disabled="!folder.current" @click="reload" />
  <NDivider vertical />
</template>
