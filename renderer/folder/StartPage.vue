<script setup lang="ts">
import { NAlert, NButton } from 'naive-ui';
import { computed } from 'vue';
import { t } from '../frame/i18n.ts';
import FaultText from '../log/FaultText.vue';
import { useLog } from '../log/store.ts';
import { useFolder } from './store.ts';
import { useExamples } from './use-examples.ts';

const folder = useFolder();
const log = useLog();
const examples = useExamples();
const fault = computed(() => log.entries.findLast(({ level }) => level === 'error'));
</script>

<template>
  <div class="start">
    <h1>Kumiki</h1>
    <p class="muted">{{ t('folder.welcome') }}</p>
    <NButton type="primary" @click="folder.choose()">{{ t('folder.open') }}</NButton>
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
  margin: 14vh auto 0;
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
