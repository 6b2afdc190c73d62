<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { NButton, NFlex } from 'naive-ui';
import { ref } from 'vue';
import FaultAlert from '../forms/FaultAlert.vue';
import TextField from '../forms/TextField.vue';
import { useAttempt } from '../forms/use-attempt.ts';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import ToolButton from '../frame/ToolButton.vue';
import { useUnitSystems } from './store.ts';

const systems = useUnitSystems();
const { fault, attempt } = useAttempt();
const draft = ref<Parameters<typeof systems.define>[0]>();

async function define(): Promise<void> {
  if (draft.value) await systems.define({ ...draft.value });
  draft.value = undefined;
}
</script>

<template>
  <PanelSection :title="t('units.own')">
    <NFlex v-for="system in systems.own" :key="system.name" justify="space-between" align="center">
      {{ system.name }}
      <ToolButton
        :icon="Trash2"
        :label="t('units.remove', { name: system.name })"
        @click="systems.remove(system)"
      />
    </NFlex>
    <template v-if="draft">
      <TextField v-model="draft.name" :label="t('forms.name')" placeholder="kgf-mm" />
      <TextField v-model="draft.mass" :label="t('units.mass')" placeholder="kgf s2/mm" />
      <TextField v-model="draft.length" :label="t('units.length')" placeholder="mm" />
      <TextField v-model="draft.time" :label="t('units.time')" placeholder="s" />
      <NFlex>
        <NButton
          size="small"
          type="primary"
          :disabled="Object.values(draft).includes('')"
          @click="attempt(define)"
        >
          {{ t('units.define') }}
        </NButton>
        <NButton size="small" @click="draft = fault = undefined">{{ t('forms.cancel') }}</NButton>
      </NFlex>
      <FaultAlert :fault="fault" />
    </template>
    <NButton v-else size="small" @click="draft = { name: '', mass: '', length: '', time: '' }">{{
      t('units.new')
    }}</NButton>
  </PanelSection>
</template>
