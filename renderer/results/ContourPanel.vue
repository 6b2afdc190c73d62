<script setup lang="ts">
import { Pause, Play, Waves } from '@lucide/vue';
import { computed } from 'vue';
import type { Extreme } from '../../core/host/api/surface.ts';
import ChoiceField from '../frame/ChoiceField.vue';
import FactList from '../frame/FactList.vue';
import { formatTime } from '../frame/format.ts';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import ToolButton from '../frame/ToolButton.vue';
import { COLOUR_MAP_NAMES } from '../viewport/colour-maps.ts';
import { useScene } from '../viewport/scene.ts';
import CheckField from './CheckField.vue';
import { SCALE_MODES, useDisplay } from './display.ts';
import { formatValue } from './names.ts';
import NumberField from './NumberField.vue';
import QuantityChoice from './QuantityChoice.vue';
import { useResults } from './store.ts';

const BAND_COUNTS = [0, 4, 6, 8, 10, 12, 16, 20, 24];
const results = useResults();
const display = useDisplay();
const scene = useScene();
const values = computed(() => results.shown?.values);

const facts = computed((): [string, string][] => {
  if (!values.value || !results.stored) return [];
  const { min, max, location } = values.value;
  const describe = ({ value, id }: Extreme): string =>
    t(`results.at.${location}`, { value: formatValue(value, results.unit), id });
  return [
    [t('results.max'), describe(max)],
    [t('results.min'), describe(min)],
    [t('results.written'), formatTime(results.stored.modified)],
  ];
});

const animations = computed(() => [
  ...(results.increments.length > 1 ? [{ kind: 'steps', icon: Play } as const] : []),
  ...(display.scale === 0 ? [] : [{ kind: 'swing', icon: Waves } as const]),
]);

function fixRange(isFixed: boolean): void {
  const [low, high] = [values.value?.min, values.value?.max].map((end) =>
    Number((end?.value ?? 0).toPrecision(4)),
  );
  display.fixedRange = isFixed ? [low, high > low ? high : low + (Math.abs(low) || 1)] : undefined;
}

/** An end that is moved past the other takes it along, so that the two can be typed in either order. */
function moveEnd(end: 0 | 1, value: number, [low, high]: readonly [number, number]): void {
  if (end === 0) display.fixedRange = [value, value < high ? high : value + high - low];
  else display.fixedRange = [value > low ? low : value - high + low, value];
}
</script>

<template>
  <QuantityChoice><FactList :facts="facts" /></QuantityChoice>
  <PanelSection v-if="results.shown?.displacement || animations.length > 0">
    <template v-if="results.shown?.displacement">
      <ChoiceField
        v-model="display.scaleMode"
        :label="t('results.deformation')"
        :options="SCALE_MODES.map((value) => ({ value, label: t(`results.scaleModes.${value}`) }))"
      />
      <NumberField
        v-if="display.scaleMode === 'custom'"
        v-model="display.customScale"
        :label="t('results.scale')"
      />
      <CheckField v-model="display.showsOutline" :label="t('results.outline')" />
    </template>
    <ToolButton
      v-for="{ kind, icon } in animations"
      :key="kind"
      labelled
      :icon="display.animation === kind ? Pause : icon"
      :label="t(`results.animations.${kind}`)"
      :aria-pressed="display.animation === kind"
      @click="display.animation = display.animation === kind ? undefined : kind"
    />
  </PanelSection>
  <PanelSection>
    <div class="pair">
      <ChoiceField
        v-model="scene.colourMap"
        :label="t('results.colourMap')"
        :options="COLOUR_MAP_NAMES.map((value) => ({ value, label: t(`viewport.colourMaps.${value}`) }))"
      />
      <ChoiceField
        v-model="display.bands"
        :label="t('results.bands')"
        :options="BAND_COUNTS.map((value) => ({ value, label: value ? String(value) : t('results.smooth') }))"
      />
    </div>
    <CheckField v-model="display.showsExtremes" :label="t('results.extremes')" />
    <CheckField
      :model-value="Boolean(display.fixedRange)"
      :label="t('results.fixedRange')"
      @update:model-value="fixRange"
    />
    <div v-if="display.fixedRange" class="pair">
      <NumberField
        v-for="end in [0, 1] as const"
        :key="end"
        :label="t(end ? 'results.high' : 'results.low')"
        :dimension="values?.dimension"
        :model-value="display.fixedRange[end]"
        @update:model-value="moveEnd(end, $event, display.fixedRange)"
      />
    </div>
  </PanelSection>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 8px;
}
</style>
