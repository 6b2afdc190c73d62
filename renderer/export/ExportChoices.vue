<script setup lang="ts">
import { NAlert, NButton } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import { useFolder } from '../folder/store.ts';
import FaultAlert from '../forms/FaultAlert.vue';
import { useAttempt } from '../forms/use-attempt.ts';
import ChoiceField from '../frame/ChoiceField.vue';
import { t } from '../frame/i18n.ts';
import { useQuery } from '../host/use-query.ts';
import { useResults } from '../results/store.ts';
import { useExport } from './store.ts';

const WHOLE_MODEL = '';
const folder = useFolder();
const results = useResults();
const { savePicture, saveFile } = useExport();
const { fault, isBusy, attempt } = useAttempt();

const location = ref<'node' | 'element'>('node');
const group = ref(WHOLE_MODEL);
watch(location, () => (group.value = WHOLE_MODEL));
const groups = useQuery(() => (results.stored ? folder.loaded?.api.exporting.groups() : undefined));
const locations = computed(() =>
  (['node', 'element'] as const).map((value) => ({ value, label: t(`export.locations.${value}`) })),
);
const groupOptions = computed(() => [
  { value: WHOLE_MODEL, label: t('export.wholeModel') },
  ...(groups.value?.[location.value] ?? []).map((name) => ({ value: name, label: name })),
]);

const CHOICES = [
  { key: 'html', save: () => saveFile({ format: 'html' }) },
  { key: 'png', save: savePicture },
  {
    key: 'csv',
    needsResults: true,
    save: () => saveFile({ format: 'csv', location: location.value, group: group.value || undefined }),
  },
  { key: 'vtu', needsResults: true, save: () => saveFile({ format: 'vtu' }) },
];
</script>

<template>
  <NAlert v-if="results.isStale" type="warning" :bordered="false" :show-icon="false">{{
    t('export.stale')
  }}</NAlert>
  <section v-for="{ key, needsResults, save } in CHOICES" :key="key" :aria-busy="isBusy">
    <div>
      <strong>{{ t(`export.${key}.name`) }}</strong>
      <div class="muted">
        {{ t(needsResults && !results.stored ? 'export.noResults' : `export.${key}.hint`) }}
      </div>
    </div>
    <NButton size="small" :disabled="needsResults && !results.stored" @click="isBusy || attempt(save)">
      {{ t(`export.${key}.save`) }}
    </NButton>
    <div v-if="key === 'csv' && results.stored" class="options">
      <ChoiceField v-model="location" :label="t('export.rows')" :options="locations" />
      <ChoiceField v-model="group" :label="t('export.group')" :options="groupOptions" />
    </div>
  </section>
  <div role="status" class="muted status">{{ isBusy ? t('export.working') : '' }}</div>
  <FaultAlert :fault="fault" />
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: 1fr 140px;
  gap: 8px 16px;
  padding: 10px 0;
  border-bottom: 1px solid var(--border);
}

.options {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 12px;
}

.status {
  height: 20px;
  margin-top: 6px;
}
</style>
