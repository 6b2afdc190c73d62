<script setup lang="ts">
import { NAlert, NFormItem, NInputNumber } from 'naive-ui';
import { computed } from 'vue';
import type { Extreme } from '../../core/host/api/surface.ts';
import ChoiceField from '../frame/ChoiceField.vue';
import FactList from '../frame/FactList.vue';
import { formatNumber } from '../frame/format.ts';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import { usePreferences } from '../frame/preferences.ts';
import { useRun } from '../run/store.ts';
import { COLOUR_MAP_NAMES } from '../viewport/colour-maps.ts';
import { useScene } from '../viewport/scene.ts';
import { componentName, fieldName } from './names.ts';
import { useResults } from './store.ts';

const SCALE_MODES = ['auto', 'none', 'custom'] as const;
const results = useResults();
const run = useRun();
const scene = useScene();
const preferences = usePreferences();

const incrementOptions = computed(() =>
  results.increments.map(({ increment, time }) => ({
    value: increment,
    label:
      time === undefined ? String(increment) : t('results.atTime', { increment, time: formatNumber(time) }),
  })),
);

function describe({ value, id }: Extreme, location: string): string {
  return t(`results.at.${location}`, { value: formatNumber(value), id });
}
</script>

<template>
  <PanelSection v-if="!results.stored" class="muted">{{ t('results.empty') }}</PanelSection>
  <template v-else>
    <NAlert v-if="run.state && run.state !== 'done'" type="warning" :bordered="false">{{
      t('results.unfinished')
    }}</NAlert>
    <PanelSection>
      <ChoiceField
        v-if="incrementOptions.length > 1"
        :label="t('results.increment')"
        :model-value="results.stored.increment"
        :options="incrementOptions"
        @update:model-value="results.chosenIncrement = $event"
      />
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
      <FactList
        v-if="results.shown"
        :facts="[
          [t('results.max'), describe(results.shown.values.max, results.shown.values.location)],
          [t('results.min'), describe(results.shown.values.min, results.shown.values.location)],
          [t('results.written'), new Date(results.stored.modified).toLocaleString(preferences.language)],
        ]"
      />
    </PanelSection>
    <PanelSection>
      <ChoiceField
        v-model="results.scaleMode"
        :label="t('results.deformation')"
        :options="SCALE_MODES.map((value) => ({ value, label: t(`results.scaleModes.${value}`) }))"
      />
      <NFormItem v-if="results.scaleMode === 'custom'" :label="t('results.scale')" size="small">
        <NInputNumber
          :value="results.customScale"
          :input-props="{ 'aria-label': t('results.scale') }"
          @update:value="results.customScale = $event ?? results.customScale"
        />
      </NFormItem>
      <ChoiceField
        v-model="scene.colourMap"
        :label="t('results.colourMap')"
        :options="COLOUR_MAP_NAMES.map((value) => ({ value, label: t(`viewport.colourMaps.${value}`) }))"
      />
    </PanelSection>
  </template>
</template>
