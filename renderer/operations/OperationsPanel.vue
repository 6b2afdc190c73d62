<script setup lang="ts">
import { computed, ref } from 'vue';
import { describeOperation, type OperationKind, OPERATIONS } from '../../core/model/operations/registry.ts';
import { translate } from '../../core/support/i18n.ts';
import ChoiceField from '../frame/ChoiceField.vue';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import ExportForm from './ExportForm.vue';
import OperationForm from './OperationForm.vue';

const kind = ref<OperationKind>('move');
const options = computed(() =>
  OPERATIONS.map(({ kind, label }) => ({ value: kind, label: translate(label) })),
);
</script>

<template>
  <PanelSection>
    <ChoiceField v-model="kind" :label="t('operations.operation')" :options="options" />
    <OperationForm :key="kind" :description="describeOperation(kind)" />
  </PanelSection>
  <PanelSection :title="t('operations.export.title')"><ExportForm /></PanelSection>
</template>
