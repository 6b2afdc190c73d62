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

function change(changesOf: (step: Step) => Partial<Step>): Promise<void> {
  const { index } = props;
  return changeSteps((steps) => steps.with(index, { ...steps[index], ...changesOf(steps[index]) }));
}

function setActive({ role, groupId }: Switch, isOn: boolean): Promise<void> {
  return change((step) => {
    const before = activeIn(step);
    const others = before[role].filter((id) => id !== groupId);
    return { active: { ...before, [role]: isOn ? [...others, groupId] : others } };
  });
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
      @commit="(value) => change(() => ({ [field.key]: value }))"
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
