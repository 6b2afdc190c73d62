<script setup lang="ts">
import { NButton, NFlex } from 'naive-ui';
import { ref } from 'vue';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import ConditionForm from './ConditionForm.vue';
import { isComplete, useConditions } from './store.ts';

const conditions = useConditions();
const isAdding = ref(false);
const wasRefused = ref(false);

// The button is never disabled for what is missing: pressing it is what commits the value being typed.
async function add(): Promise<void> {
  const { draft } = conditions;
  wasRefused.value = !draft || !isComplete(draft);
  if (!draft || wasRefused.value || isAdding.value) return;
  isAdding.value = true;
  try {
    await conditions.put(draft);
  } finally {
    isAdding.value = false;
  }
}
</script>

<template>
  <PanelSection v-if="conditions.draft">
    <ConditionForm :condition="conditions.draft" @change="conditions.draft = $event" />
    <p v-if="wasRefused && !isComplete(conditions.draft)" role="alert">{{ t('conditions.incomplete') }}</p>
    <NFlex>
      <NButton size="small" type="primary" @click="add">{{ t('conditions.confirm') }}</NButton>
      <NButton size="small" @click="conditions.select()">{{ t('conditions.discard') }}</NButton>
    </NFlex>
  </PanelSection>
</template>

<style scoped>
p {
  margin: 0 0 8px;
  color: var(--error);
}
</style>
