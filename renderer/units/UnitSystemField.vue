<script setup lang="ts">
import { computed } from 'vue';
import { FORCE, LENGTH, STRESS } from '../../core/model/units/dimensions.ts';
import { unitLabel } from '../../core/model/units/labels.ts';
import type { UnitSystem } from '../../core/model/units/systems.ts';
import ChoiceField from '../frame/ChoiceField.vue';
import { useUnitSystems } from './store.ts';

defineProps<{ label: string }>();
const system = defineModel<UnitSystem>();
const systems = useUnitSystems();

const options = computed(() =>
  systems.all.map((each) => ({
    value: each.name,
    label: `${each.name} (${[LENGTH, FORCE, STRESS].map((dimension) => unitLabel(dimension, each)).join(', ')})`,
  })),
);
</script>

<template>
  <ChoiceField
    :label="label"
    :options="options"
    :model-value="system?.name"
    @update:model-value="(name) => (system = systems.all.find((each) => each.name === name))"
  />
</template>
