<script setup lang="ts">
import { computed } from 'vue';
import { LENGTH } from '../../../core/model/units/dimensions.ts';
import FactList from '../../frame/FactList.vue';
import { t } from '../../frame/i18n.ts';
import PanelSection from '../../frame/PanelSection.vue';
import { formatValue, quantityName, withUnit } from '../names.ts';
import { offerPlot, offerSketch } from '../offers.ts';
import SiteField from '../probe/SiteField.vue';
import { useSites } from '../probe/store.ts';
import QuantityChoice from '../QuantityChoice.vue';
import { useResults, useShownQuery } from '../store.ts';

const results = useResults();
const sites = useSites();

const path = useShownQuery((api, quantity) => {
  const { pathStart: from, pathEnd: to } = sites;
  return from && to && api.path({ ...quantity, from, to });
});

const facts = computed((): [string, string][] => {
  if (!path.value?.spots.length) return [];
  const { distances, values } = path.value;
  const inside = values.filter((value) => value !== null);
  const along = (index: number): string => formatValue(distances[index], results.unitOf(LENGTH));
  const describe = (value: number): string =>
    t('results.atDistance', {
      value: formatValue(value, results.unit),
      distance: along(values.indexOf(value)),
    });
  return [
    [t('results.length'), along(distances.length - 1)],
    [t('results.max'), describe(Math.max(...inside))],
    [t('results.min'), describe(Math.min(...inside))],
  ];
});

offerPlot(() => {
  if (!path.value?.spots.length || !results.shown) return undefined;
  return {
    x: path.value.distances,
    y: path.value.values,
    xLabel: withUnit(t('results.distance'), results.unitOf(LENGTH)),
    yLabel: withUnit(quantityName(results.shown), results.unit),
  };
});

offerSketch(() => {
  const spots = path.value?.spots ?? [];
  if (spots.length === 0) return { markers: [] };
  const ends = spots.slice(1).flatMap((spot, k) => [spots[k], spot]);
  return {
    lines: {
      points: Float64Array.from(ends.flatMap(({ position }) => position)),
      moves: Float64Array.from(ends.flatMap(({ move }) => move)),
    },
    markers: [
      { ...spots[0], text: t('results.from') },
      { ...spots[spots.length - 1], text: t('results.to') },
    ],
  };
});
</script>

<template>
  <QuantityChoice />
  <PanelSection>
    <SiteField :label="t('results.from')" :site="sites.pathStart" @commit="sites.pathStart = $event" />
    <SiteField :label="t('results.to')" :site="sites.pathEnd" @commit="sites.pathEnd = $event" />
    <FactList v-if="facts.length > 0" :facts="facts" />
    <span v-else class="muted">{{ t('results.noPath') }}</span>
  </PanelSection>
</template>
