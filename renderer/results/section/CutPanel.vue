<script setup lang="ts">
import { NSlider } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import { norm, unit, type Vec3, vec3At } from '../../../core/geometry/vec3.ts';
import { LENGTH } from '../../../core/model/units/dimensions.ts';
import ChoiceField from '../../frame/ChoiceField.vue';
import FactList from '../../frame/FactList.vue';
import { t } from '../../frame/i18n.ts';
import PanelSection from '../../frame/PanelSection.vue';
import { formatValue } from '../names.ts';
import NumberField from '../NumberField.vue';
import { offerSketch } from '../offers.ts';
import QuantityChoice from '../QuantityChoice.vue';
import { useResults, useShownQuery } from '../store.ts';
import { useSection } from './store.ts';

const AXES = ['x', 'y', 'z'] as const;
const results = useResults();
const section = useSection();

const directions = computed(() => [
  ...AXES.map((value) => ({ value, label: value.toUpperCase() })),
  { value: 'other' as const, label: t('results.otherDirection') },
]);

const normal = computed((): Vec3 => {
  if (section.direction === 'other') return unit(section.otherNormal);
  return vec3At(AXES.map((axis) => Number(axis === section.direction)));
});

function setNormal(axis: number, value: number): void {
  const typed = vec3At(section.otherNormal.with(axis, value));
  if (norm(typed) > 0) section.otherNormal = typed;
}

/** The least and the greatest offset at which the plane meets the model's box. */
const span = computed(() => {
  const { min, max } = results.shown?.bounds ?? { min: [0, 0, 0], max: [1, 1, 1] };
  return [Math.min, Math.max].map((end) =>
    normal.value.reduce((sum, n, axis) => sum + end(n * min[axis], n * max[axis]), 0),
  );
});
const offset = computed({
  get: () => Number((span.value[0] + section.share * (span.value[1] - span.value[0])).toPrecision(12)),
  set: (value) => (section.share = (value - span.value[0]) / (span.value[1] - span.value[0] || 1)),
});

// A drag cuts anew only when the last cut has come, so that requests do not pile up on a large mesh.
const asked = ref(offset.value);
const isCutting = ref(false);
watch([offset, isCutting], () => isCutting.value || (asked.value = offset.value));
const cut = useShownQuery((api, quantity) => {
  isCutting.value = true;
  return api
    .cut({ ...quantity, normal: normal.value, offset: asked.value })
    .finally(() => (isCutting.value = false));
});

const facts = computed((): [string, string][] => {
  const values = cut.value?.values;
  if (!values?.length) return [];
  return [
    [
      t('results.maxOnCut'),
      formatValue(
        values.reduce((a, b) => Math.max(a, b)),
        results.unit,
      ),
    ],
    [
      t('results.minOnCut'),
      formatValue(
        values.reduce((a, b) => Math.min(a, b)),
        results.unit,
      ),
    ],
  ];
});

offerSketch(() => ({ triangles: cut.value, hidesSurface: true, markers: [] }));
</script>

<template>
  <QuantityChoice />
  <PanelSection>
    <ChoiceField v-model="section.direction" :label="t('results.normal')" :options="directions" />
    <div v-if="section.direction === 'other'" class="triple">
      <NumberField
        v-for="(name, axis) in AXES"
        :key="name"
        :label="name.toUpperCase()"
        :model-value="section.otherNormal[axis]"
        @update:model-value="setNormal(axis, $event)"
      />
    </div>
    <NumberField v-model="offset" :label="t('results.offset')" :dimension="LENGTH" />
    <div role="group" :aria-label="t('results.slide')">
      <NSlider v-model:value="section.share" :min="0" :max="1" :step="0.01" :tooltip="false" />
    </div>
  </PanelSection>
  <PanelSection v-if="cut">
    <FactList v-if="facts.length > 0" :facts="facts" />
    <span v-else class="muted">{{ t('results.emptyCut') }}</span>
  </PanelSection>
</template>

<style scoped>
.triple {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 8px;
}
</style>
