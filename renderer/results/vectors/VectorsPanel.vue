<script setup lang="ts">
import { computed, ref } from 'vue';
import { distance, vec3At } from '../../../core/geometry/vec3.ts';
import FactList from '../../frame/FactList.vue';
import { formatCount } from '../../frame/format.ts';
import { t } from '../../frame/i18n.ts';
import PanelSection from '../../frame/PanelSection.vue';
import CheckField from '../CheckField.vue';
import NumberField from '../NumberField.vue';
import { offerSketch } from '../offers.ts';
import QuantityChoice from '../QuantityChoice.vue';
import { useResults, useShownQuery } from '../store.ts';
import { arrowFigure } from './arrows.ts';

const COUNT_LIMITS = { integer: true, atLeast: 1, atMost: 20_000 };
const results = useResults();
const count = ref(500);
const percent = ref(8);
const showsSurface = ref(false);

const vectorFields = computed(() =>
  results.fields.filter(({ components }) => components.includes('magnitude')).map(({ name }) => name),
);
const isVector = computed(() => vectorFields.value.includes(results.shown?.field ?? ''));
if (!isVector.value && vectorFields.value.length > 0) results.chosenField = vectorFields.value[0];

const found = useShownQuery((api, quantity) =>
  isVector.value ? api.arrows({ ...quantity, count: count.value }) : undefined,
);
const lines = computed(() => {
  if (!found.value || !results.shown) return undefined;
  const { min, max } = results.shown.bounds;
  const drawnLength = (percent.value / 100) * distance(vec3At(min), vec3At(max));
  return arrowFigure(found.value.arrows, drawnLength / found.value.longest);
});

offerSketch(() => ({ lines: lines.value, hidesSurface: isVector.value && !showsSurface.value }));
</script>

<template>
  <QuantityChoice />
  <PanelSection v-if="isVector">
    <NumberField v-model="count" :label="t('results.arrowCount')" :limits="COUNT_LIMITS" />
    <NumberField v-model="percent" :label="t('results.arrowLength')" :limits="{ above: 0 }" />
    <CheckField v-model="showsSurface" :label="t('results.showSurface')" />
    <FactList
      v-if="found"
      :facts="[
        [t('results.arrowsDrawn'), `${formatCount(found.arrows.length)} / ${formatCount(found.total)}`],
      ]"
    />
  </PanelSection>
  <PanelSection v-else class="muted">{{ t('results.needsVector') }}</PanelSection>
</template>
