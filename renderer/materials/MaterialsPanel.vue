<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, reactive, ref } from 'vue';
import { elastic } from '../../core/model/materials/elastic.ts';
import { useDocument } from '../document/store.ts';
import FaultAlert from '../forms/FaultAlert.vue';
import QuantityField from '../forms/QuantityField.vue';
import TextField from '../forms/TextField.vue';
import { useAttempt } from '../forms/use-attempt.ts';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import { useFrame } from '../frame/store.ts';
import { useLibrary } from './library/store.ts';

const document = useDocument();
const library = useLibrary();
const { fault, attempt } = useAttempt();
const name = ref('');
const row = reactive<Record<string, number>>({});
const isWhole = computed(() => name.value.trim() !== '' && elastic.fields.every(({ key }) => key in row));

async function add(): Promise<void> {
  const before = new Set(document.model?.materials.map((material) => material.name));
  const properties = { [elastic.kind]: { rows: [{ ...row }] } };
  await document.edit({ kind: 'addMaterial', material: { name: name.value.trim(), properties } });
  useFrame().selected = `materials/${document.model?.materials.findIndex((material) => !before.has(material.name))}`;
}
</script>

<template>
  <PanelSection>
    <NButton size="small" block type="primary" @click="library.isOpen = true">{{
      t('materials.fromLibrary')
    }}</NButton>
  </PanelSection>
  <PanelSection :title="t('materials.new')">
    <TextField v-model="name" :label="t('forms.name')" />
    <QuantityField
      v-for="field in elastic.fields"
      :key="field.key"
      :field="field"
      :value="row[field.key]"
      @commit="row[field.key] = $event"
    />
    <NButton size="small" :disabled="!isWhole" @click="attempt(add)">{{ t('materials.add') }}</NButton>
    <FaultAlert :fault="fault" />
  </PanelSection>
</template>
