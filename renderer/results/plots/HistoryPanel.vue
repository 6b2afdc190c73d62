<script setup lang="ts">
import { computed } from 'vue';
import { TIME } from '../../../core/model/units/dimensions.ts';
import { formatNumber } from '../../frame/format.ts';
import { t } from '../../frame/i18n.ts';
import PanelSection from '../../frame/PanelSection.vue';
import DataTable from '../DataTable.vue';
import { quantityName, withUnit } from '../names.ts';
import { offerPlot, offerSketch } from '../offers.ts';
import { siteName } from '../probe/site.ts';
import SiteField from '../probe/SiteField.vue';
import { useSites } from '../probe/store.ts';
import QuantityChoice from '../QuantityChoice.vue';
import { useResults, useShownQuery } from '../store.ts';

const results = useResults();
const sites = useSites();

const history = useShownQuery(
  (api, quantity) => sites.watched && api.history({ ...quantity, site: sites.watched }),
);
const readings = useShownQuery(
  (api, quantity) => sites.watched && api.probe({ ...quantity, sites: [sites.watched] }),
);

const series = computed(() => {
  const points = history.value;
  if (!points || !results.shown) return undefined;
  const times = points.map(({ time }) => time ?? NaN);
  // Modes have no time, and some analyses write the same one in every file.
  const isCounted = !times.every((time, k) => k === 0 || time > times[k - 1]);
  return {
    x: isCounted ? points.map(({ increment }) => increment) : times,
    y: points.map(({ value }) => value),
    isCounted,
    xLabel: isCounted ? t('results.increment') : withUnit(t('results.time'), results.unitOf(TIME)),
    yLabel: withUnit(quantityName(results.shown), results.unit),
  };
});

const rows = computed(() => {
  const { x = [], y = [], isCounted } = series.value ?? {};
  return x.map((at, k) => [isCounted ? String(at) : formatNumber(at), formatNumber(y[k])]);
});

offerPlot(() => series.value);
offerSketch(() => {
  const spot = readings.value?.[0];
  return { markers: spot && sites.watched ? [{ ...spot, text: siteName(sites.watched) }] : [] };
});
</script>

<template>
  <QuantityChoice />
  <PanelSection>
    <SiteField :label="t('results.point')" :site="sites.watched" @commit="sites.watched = $event" />
    <DataTable
      v-if="series"
      :label="t('results.views.history')"
      :headings="[series.xLabel, withUnit(t('results.components.value'), results.unit)]"
      :rows="rows"
    />
    <span v-else class="muted">{{ t('results.noHistory') }}</span>
  </PanelSection>
</template>
