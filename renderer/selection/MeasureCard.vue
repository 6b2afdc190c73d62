<script setup lang="ts">
import { computed } from 'vue';
import { norm } from '../../core/geometry/vec3.ts';
import { LENGTH } from '../../core/model/units/dimensions.ts';
import { unitLabel } from '../../core/model/units/labels.ts';
import { useDocument } from '../document/store.ts';
import FactList from '../frame/FactList.vue';
import { t } from '../frame/i18n.ts';
import { useMeasure } from './measure.ts';
import TextAction from './TextAction.vue';

const measure = useMeasure();
const document = useDocument();
const rounded = (value: number): number => Number(value.toPrecision(6));

const facts = computed(() => {
  const { stations, span, degrees } = measure;
  const unit = document.unitSystem ? ` ${unitLabel(LENGTH, document.unitSystem)}` : '';
  const listed = (values: readonly number[]): string => values.map(rounded).join(', ') + unit;
  const rows = stations.map(({ nodeId, position }): [string, string] => [
    t('selection.measure.node', { id: String(nodeId) }),
    listed(position),
  ]);
  if (span) {
    const [from, to] = stations.slice(-2).map(({ nodeId }) => String(nodeId));
    rows.push(
      [t('selection.measure.distance', { from, to }), listed([norm(span)])],
      ['ΔX, ΔY, ΔZ', listed(span)],
    );
  }
  if (degrees !== undefined)
    rows.push([t('selection.measure.angle', { id: String(stations[1].nodeId) }), `${rounded(degrees)}°`]);
  return rows;
});
</script>

<template>
  <div v-if="measure.isOn" class="view-card card" role="group" :aria-label="t('selection.measure.title')">
    <div aria-live="polite">
      <FactList v-if="facts.length > 0" :facts="facts" />
      <span v-else class="muted">{{ t('selection.measure.hint') }}</span>
    </div>
    <TextAction
      :label="t('selection.measure.ids')"
      :action="t('selection.measure.apply')"
      :submit="measure.takeIds"
    />
  </div>
</template>

<style scoped>
.card {
  bottom: 8px;
  left: 96px;
  display: grid;
  gap: 6px;
  width: 300px;
  padding: 6px 8px;
  font-size: 12px;
}
</style>
