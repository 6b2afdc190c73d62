<script setup lang="ts">
import FactList from '../frame/FactList.vue';
import { formatCount, formatNumber } from '../frame/format.ts';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import { useMesh } from './store.ts';

const mesh = useMesh();

function extents({ min, max }: { min: number[]; max: number[] }): [string, string][] {
  return [...'XYZ'].map((name, axis) => [name, `${formatNumber(min[axis])} … ${formatNumber(max[axis])}`]);
}
</script>

<template>
  <template v-if="mesh.summary">
    <PanelSection>
      <FactList
        :facts="[
          [t('mesh.nodes'), formatCount(mesh.summary.nodes)],
          [t('mesh.elements'), formatCount(mesh.summary.elements)],
        ]"
      />
    </PanelSection>
    <PanelSection :title="t('mesh.types')">
      <FactList
        :facts="
          mesh.summary.types.map(({ code, shape, count }) => [`${code} (${shape})`, formatCount(count)])
        "
      />
    </PanelSection>
    <PanelSection :title="t('mesh.extent')"><FactList :facts="extents(mesh.summary.bounds)" /></PanelSection>
  </template>
</template>
