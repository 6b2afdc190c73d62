<script setup lang="ts">
import { NButton, NPagination } from 'naive-ui';
import { computed, ref } from 'vue';
import type { InitialTemperature } from '../../core/model/model.ts';
import { ANALYSIS_LABELS, INITIAL_TEMPERATURE, REFERENCE_TEMPERATURE } from '../../core/model/settings.ts';
import { translate } from '../../core/support/i18n.ts';
import { useDocument } from '../document/store.ts';
import QuantityField from '../forms/QuantityField.vue';
import FactList from '../frame/FactList.vue';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import GroupField from '../selection/GroupField.vue';
import { editModel } from './edit-model.ts';

/** A deck may give one for every node. */
const PAGE_SIZE = 4;

const document = useDocument();
const rows = computed(() => document.model?.initialTemperatures ?? []);
const page = ref(1);
const pageCount = computed(() => Math.ceil(rows.value.length / PAGE_SIZE));
const shown = computed(() => {
  const first = (Math.min(page.value, pageCount.value) - 1) * PAGE_SIZE;
  return rows.value.slice(first, first + PAGE_SIZE).map((row, k) => ({ row, index: first + k }));
});

function edit(next: (rows: readonly InitialTemperature[]) => InitialTemperature[]): Promise<void> {
  return editModel((model) => ({
    kind: 'setInitialTemperatures',
    temperatures: next(model.initialTemperatures),
  }));
}

function change(index: number, changes: Partial<InitialTemperature>): Promise<void> {
  return edit((all) => all.with(index, { ...all[index], ...changes }));
}

async function add(): Promise<void> {
  await edit((all) => [...all, { target: 'ALL', value: document.model?.referenceTemperature ?? 0 }]);
  page.value = pageCount.value;
}
</script>

<template>
  <template v-if="document.model">
    <PanelSection>
      <FactList :facts="[[t('analysis.kind'), translate(ANALYSIS_LABELS[document.model.analysis])]]" />
    </PanelSection>
    <PanelSection :title="t('analysis.temperatures')">
      <p class="muted">{{ t('analysis.aboutTemperatures') }}</p>
      <QuantityField
        :field="REFERENCE_TEMPERATURE"
        :value="document.model.referenceTemperature"
        @commit="document.edit({ kind: 'setReferenceTemperature', value: $event })"
      />
      <NButton size="small" @click="add">{{ t('analysis.addInitial') }}</NButton>
    </PanelSection>
    <PanelSection v-for="{ row, index } in shown" :key="index">
      <GroupField
        :label="t('conditions.targets.node')"
        kind="node"
        allows-all
        :model-value="row.target"
        @update:model-value="(target = row.target) => change(index, { target })"
      />
      <QuantityField
        :field="INITIAL_TEMPERATURE"
        :value="row.value"
        @commit="change(index, { value: $event })"
      />
      <NButton size="small" @click="edit((all) => all.toSpliced(index, 1))">{{
        t('conditions.remove')
      }}</NButton>
    </PanelSection>
    <PanelSection v-if="pageCount > 1">
      <NPagination v-model:page="page" simple size="small" :page-count="pageCount" />
    </PanelSection>
  </template>
</template>
