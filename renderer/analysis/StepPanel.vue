<script setup lang="ts">
import { NButton, NCheckbox, NFlex } from 'naive-ui';
import { computed } from 'vue';
import type { Step } from '../../core/model/model.ts';
import { STEP_FIELDS } from '../../core/model/settings.ts';
import DescribedField from '../forms/DescribedField.vue';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import { useFrame } from '../frame/store.ts';
import { activeIn, changeSteps, type Switch, switchesOfSteps } from './steps.ts';

const props = defineProps<{ step: Step; index: number; isOnly: boolean }>();
const switches = computed(switchesOfSteps);
const active = computed(() => activeIn(props.step));

function change(changes: Partial<Step>): Promise<void> {
  return changeSteps((steps) => steps.with(props.index, { ...props.step, ...changes }));
}

function setActive({ role, groupId }: Switch, isOn: boolean): Promise<void> {
  const others = active.value[role].filter((id) => id !== groupId);
  return change({ active: { ...active.value, [role]: isOn ? [...others, groupId] : others } });
}

function remove(): Promise<void> {
  useFrame().selected = 'steps';
  return changeSteps((steps) => steps.toSpliced(props.index, 1));
}
</script>

<template>
  <PanelSection>
    <DescribedField
      v-for="field in STEP_FIELDS"
      :key="field.key"
      :field="field"
      :value="step[field.key]"
      @commit="change({ [field.key]: $event })"
    />
  </PanelSection>
  <PanelSection v-if="switches.length" :title="t('analysis.acting')">
    <NFlex vertical size="small">
      <NCheckbox
        v-for="entry in switches"
        :key="`${entry.role} ${entry.groupId}`"
        :checked="active[entry.role].includes(entry.groupId)"
        @update:checked="setActive(entry, $event)"
      >
        <div v-for="name in entry.names" :key="name">{{ name }}</div>
      </NCheckbox>
    </NFlex>
  </PanelSection>
  <PanelSection v-if="!isOnly">
    <NButton size="small" @click="remove">{{ t('conditions.remove') }}</NButton>
  </PanelSection>
</template>
