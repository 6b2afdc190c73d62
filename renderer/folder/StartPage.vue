<script setup lang="ts">
import { NAlert, NButton } from 'naive-ui';
import { computed } from 'vue';
import { t } from '../frame/i18n.ts';
import { useImport } from '../import/store.ts';
import FaultText from '../log/FaultText.vue';
import { useLog } from '../log/store.ts';
import { useFolder } from './store.ts';
import { useExamples } from './use-examples.ts';
import { useRecentFolders } from './use-recent-folders.ts';

const folder = useFolder();
const log = useLog();
const examples = useExamples();
const recent = useRecentFolders();
const fault = computed(() => log.entries.findLast(({ level }) => level === 'error'));
</script>

<template>
  <div class="start">
    <h1>Kumiki</h1>
    <p class="muted">{{ t('folder.welcome') }}</p>
    <div class="row">
      <NButton type="primary" @click="folder.choose()">{{ t('folder.open') }}</NButton>
      <NButton @click="useImport().choose()">{{ t('import.title') }}</NButton>
    </div>
    <h2 v-if="recent.length > 0">{{ t('folder.recent') }}</h2>
    <div v-for="{ name, path } in recent" :key="path" class="row">
      <NButton text type="primary" :title="path" @click="folder.open(path)">{{ name }}</NButton>
      <span class="path muted">{{ path }}</span>
    </div>
    <h2>{{ t('folder.examples') }}</h2>
    <NButton
      v-for="{ key, label } in examples"
      :key="key"
      text
      type="primary"
      @click="folder.openExample(key)"
    >
      {{ label }}
    </NButton>
    <NAlert v-if="fault" type="error"><FaultText :fault="fault" /></NAlert>
  </div>
</template>

<style scoped>
.start {
  display: flex;
  flex-direction: column;
  align-items: flex-start;
  gap: 12px;
  max-width: 560px;
  margin: 8vh auto 24px;
}

.row {
  display: flex;
  align-items: baseline;
  gap: 12px;
  max-width: 100%;
}

.path {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

h1,
p {
  margin: 0;
}

h2 {
  margin: 20px 0 0;
  font-size: 15px;
}
</style>
