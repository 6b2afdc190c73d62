<script setup lang="ts">
import { NAlert, NButton } from 'naive-ui';
import { ref, useTemplateRef } from 'vue';
import type { UnitSystem } from '../../../core/model/units/systems.ts';
import { offerFile } from '../../export/download.ts';
import FaultAlert from '../../forms/FaultAlert.vue';
import { useAttempt } from '../../forms/use-attempt.ts';
import { t } from '../../frame/i18n.ts';
import { host } from '../../host/connection.ts';

const { search, system } = defineProps<{ search: string; system: UnitSystem }>();
const emit = defineEmits<{ imported: [] }>();
const { fault, attempt } = useAttempt();
const chooser = useTemplateRef('chooser');
const notes = ref<string[]>([]);

async function importChosen(): Promise<void> {
  const file = chooser.value?.files?.[0];
  if (!file || !chooser.value) return;
  notes.value = [];
  const bytes = new Uint8Array(await file.arrayBuffer());
  // So that the same file can be chosen again once it is mended.
  chooser.value.value = '';
  const {
    added,
    replaced,
    unchanged,
    notes: said,
  } = await host.library.importCsv({ name: file.name, bytes });
  const counts = { added: added.length, replaced: replaced.length, unchanged: unchanged.length };
  notes.value = [t('materials.library.imported', counts), ...said];
  emit('imported');
}

async function exportListed(): Promise<void> {
  const { name, text, exported, losses } = await host.library.exportCsv({ search, system });
  offerFile(name, new Blob([text], { type: 'text/csv' }));
  notes.value = [t('materials.library.exported', { count: exported.length, name }), ...losses];
}
</script>

<template>
  <NButton size="small" class="first" @click="chooser?.click()">{{ t('materials.library.import') }}</NButton>
  <NButton size="small" @click="attempt(exportListed)">{{ t('materials.library.export') }}</NButton>
  <input ref="chooser" type="file" accept=".csv,.txt" hidden @change="attempt(importChosen)" />
  <FaultAlert class="outcome" :fault="fault" />
  <NAlert v-if="notes.length > 0" class="outcome" type="info" closable :show-icon="false" @close="notes = []">
    <div v-for="(note, index) in notes" :key="index">{{ note }}</div>
  </NAlert>
</template>

<style scoped>
.first {
  margin-left: auto;
}

.outcome {
  flex-basis: 100%;
  max-height: 130px;
  overflow: auto;
}
</style>
