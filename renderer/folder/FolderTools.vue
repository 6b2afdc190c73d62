<script setup lang="ts">
import { BookOpen, Clock, FileInput, FolderOpen, RefreshCw } from '@lucide/vue';
import { NDivider, NDropdown } from 'naive-ui';
import { computed } from 'vue';
import { useDocument } from '../document/store.ts';
import { t } from '../frame/i18n.ts';
import ToolButton from '../frame/ToolButton.vue';
import { useImport } from '../import/store.ts';
import { useLog } from '../log/store.ts';
import { useFolder } from './store.ts';
import { useExamples } from './use-examples.ts';
import { useRecentFolders } from './use-recent-folders.ts';

const folder = useFolder();
const examples = useExamples();
const recent = useRecentFolders();
const recentOptions = computed(() => recent.value.map(({ path }) => ({ key: path, label: path })));

async function reload(): Promise<void> {
  if (!(await useDocument().mayDropUnsaved())) return;
  useLog().clear();
  await folder.reload();
}
</script>

<template>
  <ToolButton :icon="FolderOpen" :label="t('folder.open')" labelled @click="folder.choose()" />
  <ToolButton :icon="FileInput" :label="t('import.action')" labelled @click="useImport().choose()" />
  <NDropdown
    trigger="click"
    placement="bottom-start"
    :options="recentOptions"
    @select="(path: string) => folder.open(path)"
  >
    <ToolButton :icon="Clock" :label="t('folder.recent')" :disabled="recent.length === 0" />
  </NDropdown>
  <NDropdown trigger="click" placement="bottom-start" :options="examples" @select="folder.openExample">
    <ToolButton :icon="BookOpen" :label="t('folder.examples')" />
  </NDropdown>
  <ToolButton :icon="RefreshCw" :label="t('folder.reload')" :disabled="!folder.current" @click="reload" />
  <NDivider vertical />
</template>
