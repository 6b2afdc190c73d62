<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import FactList from '../../frame/FactList.vue';
import { formatNumber } from '../../frame/format.ts';
import { t } from '../../frame/i18n.ts';
import PanelSection from '../../frame/PanelSection.vue';
import ToolButton from '../../frame/ToolButton.vue';
import DataTable from '../DataTable.vue';
import { componentName, formatPosition, withUnit } from '../names.ts';
import { offerSketch } from '../offers.ts';
import QuantityChoice from '../QuantityChoice.vue';
import { useResults, useShownQuery } from '../store.ts';
import { siteName } from './site.ts';
import SiteField from './SiteField.vue';
import { useSites } from './store.ts';

const results = useResults();
const sites = useSites();

const probed = useShownQuery(async (api, quantity) => {
  const asked = sites.probes;
  const readings = await api.probe({ ...quantity, sites: [...asked] });
  return asked.map((site, index) => {
    const reading = readings[index];
    const lack = 'node' in site ? 'results.noSuchNode' : 'results.outside';
    return { site, reading, lack, value: reading?.values[quantity.component] };
  });
});
const points = computed(() => probed.value ?? []);

const rows = computed(() =>
  points.value.map(({ site, value, lack }, index) => [
    `${index + 1}. ${siteName(site)}`,
    value === undefined ? t(lack) : formatNumber(value),
  ]),
);

const details = computed((): [string, string][] => {
  const reading = points.value.at(-1)?.reading;
  if (!reading) return [];
  return [
    [t('results.position'), formatPosition(reading.position)],
    [t('results.element'), String(reading.element)],
    ...Object.entries(reading.values).map(([name, value]): [string, string] => [
      componentName(name),
      formatNumber(value),
    ]),
  ];
});

function remove(row: number): void {
  sites.probes = sites.probes.filter((site) => site !== points.value[row].site);
}

offerSketch(() => ({
  markers: points.value.flatMap(({ reading, value }, index) =>
    reading && value !== undefined ? [{ ...reading, text: `${index + 1}: ${formatNumber(value)}` }] : [],
  ),
}));
</script>

<template>
  <QuantityChoice />
  <PanelSection>
    <SiteField repeats :label="t('results.addProbe')" @commit="sites.probes = [...sites.probes, $event]" />
    <DataTable
      v-if="rows.length > 0"
      :label="t('results.probed')"
      :headings="[t('results.point'), withUnit(t('results.components.value'), results.unit)]"
      :rows="rows"
    >
      <template #action="{ row }">
        <ToolButton :icon="X" :label="t('results.removeProbe', { number: row + 1 })" @click="remove(row)" />
      </template>
    </DataTable>
  </PanelSection>
  <PanelSection v-if="details.length > 0" :title="t('results.probeDetails', { number: points.length })">
    <FactList :facts="details" />
  </PanelSection>
</template>
