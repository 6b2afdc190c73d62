<script setup lang="ts">
import { computed } from 'vue';
import { FREQUENCY, TIME } from '../../core/model/units/dimensions.ts';
import ChoiceField from '../frame/ChoiceField.vue';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import { componentName, fieldName, formatValue } from './names.ts';
import { useResults } from './store.ts';

defineProps<{ /** For a view that is not of one field. */ incrementOnly?: boolean }>();
const results = useResults();

function describe({ increment, time, frequency }: (typeof results.increments)[number]): string {
  if (frequency !== undefined)
    return t('results.mode', { increment, frequency: formatValue(frequency, results.unitOf(FREQUENCY)) });
  if (time === undefined) return String(increment);
  return t('results.atTime', { increment, time: formatValue(time, results.unitOf(TIME)) });
}

const increments = computed(() =>
  results.increments.map((stored) => ({ value: stored.increment, label: describe(stored) })),
);
</script>

<template>
  <PanelSection v-if="!incrementOnly || increments.length > 1">
    <ChoiceField
      v-if="increments.length > 1"
      :label="t('results.increment')"
      :model-value="results.stored?.increment"
      :options="increments"
      @update:model-value="results.chosenIncrement = $event"
    />
    <template v-if="!incrementOnly">
      <ChoiceField
        :label="t('results.field')"
        :model-value="results.field?.name"
        :options="results.fields.map(({ name }) => ({ value: name, label: fieldName(name) }))"
        @update:model-value="results.chosenField = $event ?? ''"
      />
      <ChoiceField
        v-if="results.field && results.field.components.length > 1"
        :label="t('results.component')"
        :model-value="results.component"
        :options="results.field.components.map((value) => ({ value, label: componentName(value) }))"
        @update:model-value="results.chosenComponent = $event"
      />
    </template>
    <slot />
  </PanelSection>
</template>
