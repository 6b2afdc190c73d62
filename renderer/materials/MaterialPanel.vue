<script setup lang="ts">
import { NButton, NFlex } from 'naive-ui';
import { ref, watch } from 'vue';
import type { Material } from '../../core/model/materials/material.ts';
import { PROPERTIES } from '../../core/model/materials/registry.ts';
import { useDocument } from '../document/store.ts';
import FaultAlert from '../forms/FaultAlert.vue';
import TextField from '../forms/TextField.vue';
import { useAttempt } from '../forms/use-attempt.ts';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import { useFrame } from '../frame/store.ts';
import ElementGroupField from './ElementGroupField.vue';
import PropertyForm from './PropertyForm.vue';

const { material } = defineProps<{ material: Material }>();
const document = useDocument();
const { fault, attempt } = useAttempt();
const group = ref('ALL');
const name = ref(material.name);
watch(
  () => material.name,
  (written) => (name.value = written),
);

async function rename(newName: string): Promise<void> {
  if (newName === material.name) return;
  await attempt(() => document.edit({ kind: 'renameMaterial', name: material.name, newName }));
  name.value = material.name;
}

function assign(): Promise<void> {
  return document.change((api) => api.materials.assign({ name: material.name, group: group.value }));
}

async function remove(): Promise<void> {
  await document.edit({ kind: 'removeMaterial', name: material.name });
  useFrame().selected = 'materials';
}
</script>

<template>
  <PanelSection>
    <FaultAlert :fault="fault" />
    <TextField v-model="name" :label="t('forms.name')" @commit="rename" />
    <PropertyForm
      v-for="description in PROPERTIES"
      :key="description.kind"
      :material="material"
      :description="description"
    />
  </PanelSection>
  <PanelSection>
    <ElementGroupField v-model="group" />
    <NFlex justify="space-between">
      <NButton size="small" type="primary" @click="attempt(assign)">{{ t('materials.assign') }}</NButton>
      <NButton size="small" @click="attempt(remove)">{{ t('materials.remove') }}</NButton>
    </NFlex>
  </PanelSection>
</template>
