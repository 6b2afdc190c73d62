<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import FactList from '../../frame/FactList.vue';
import { t } from '../../frame/i18n.ts';
import PanelSection from '../../frame/PanelSection.vue';
import CheckField from '../CheckField.vue';
import { useDisplay } from '../display.ts';
import { formatValue } from '../names.ts';
import NumberField from '../NumberField.vue';
import { offerSketch } from '../offers.ts';
import QuantityChoice from '../QuantityChoice.vue';
import { useResults, useShownQuery } from '../store.ts';
import { useSection } from './store.ts';

const COUNT_LIMITS = { integer: true, atLeast: 1, atMost: 32 };
const results = useResults();
const display = useDisplay();
const section = useSection();
const typedLevel = ref<number>();
watch([() => results.field?.name, () => results.component], () => (typedLevel.value = undefined));

function levelAt(share: number): number {
  const values = results.shown?.values;
  const [low, high] = display.range ?? [values?.min.value ?? 0, values?.max.value ?? 0];
  return low + share * (high - low);
}

const levels = computed(() =>
  typedLevel.value === undefined
    ? Array.from({ length: section.isoCount }, (_, k) => levelAt((k + 1) / (section.isoCount + 1)))
    : [typedLevel.value],
);
const surfaces = useShownQuery((api, quantity) => api.isoSurfaces({ ...quantity, levels: levels.value }));

offerSketch(() => ({ triangles: surfaces.value, hidesSurface: results.field?.location === 'node' }));
</script>

<template>
  <QuantityChoice />
  <PanelSection v-if="results.field?.location === 'element'" class="muted">{{
    t('results.isoNeedsNodes')
  }}</PanelSection>
  <PanelSection v-else>
    <CheckField
      :model-value="typedLevel !== undefined"
      :label="t('results.oneLevel')"
      @update:model-value="typedLevel = $event ? Number(levelAt(0.5).toPrecision(4)) : undefined"
    />
    <NumberField
      v-if="typedLevel !== undefined"
      v-model="typedLevel"
      :label="t('results.level')"
      :dimension="results.shown?.values.dimension"
    />
    <template v-else>
      <NumberField v-model="section.isoCount" :label="t('results.isoCount')" :limits="COUNT_LIMITS" />
      <FactList :facts="levels.map((level, k) => [String(k + 1), formatValue(level, results.unit)])" />
    </template>
    <p v-if="surfaces?.points.length === 0" class="muted">{{ t('results.emptyIso') }}</p>
  </PanelSection>
</template>
