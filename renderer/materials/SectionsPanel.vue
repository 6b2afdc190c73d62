<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { useDocument } from '../document/store.ts';
import FaultAlert from '../forms/FaultAlert.vue';
import { useAttempt } from '../forms/use-attempt.ts';
import ChoiceField from '../frame/ChoiceField.vue';
import FactList from '../frame/FactList.vue';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import ElementGroupField from './ElementGroupField.vue';

const document = useDocument();
const { fault, attempt } = useAttempt();
const group = ref('ALL');
const material = ref<string>();
const options = computed(
  () => document.model?.materials.map(({ name }) => ({ value: name, label: name })) ?? [],
);
const facts = computed(
  () => document.model?.sections.map((each) => [each.elementGroup, each.material] as const) ?? [],
);

async function assign(): Promise<void> {
  const name = material.value;
  if (name) await document.change((api) => api.materials.assign({ name, group: group.value }));
}
</script>

<template>
  <PanelSection>
    <FactList v-if="facts.length > 0" :facts="facts" />
    <span v-else class="muted">{{ t('materials.noSections') }}</span>
  </PanelSection>
  <PanelSection>
    <ChoiceField v-model="material" :label="t('materials.material')" :options="options" />
    <ElementGroupField v-model="group" />
    <NButton size="small" type="primary" :disabled="!material" @click="attempt(assign)">{{
      t('materials.assign')
    }}</NButton>
    <FaultAlert :fault="fault" />
  </PanelSection>
</template>
