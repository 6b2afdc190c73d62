<script setup lang="ts">
// One figure over temperature; or a curve, with a line for each temperature.
import UPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { computed, useTemplateRef, watchEffect } from 'vue';
import { dimensionOf, type Field, type Values } from '../../core/model/field.ts';
import type { PropertyDescription } from '../../core/model/materials/material.ts';
import { unitLabel } from '../../core/model/units/labels.ts';
import type { UnitSystem } from '../../core/model/units/systems.ts';
import { translate } from '../../core/support/i18n.ts';
import { t } from '../frame/i18n.ts';
import { usePreferences } from '../frame/preferences.ts';
import { shortNumber } from './short-number.ts';

const LINE_COLOURS = ['#3b8bd4', '#d9822b', '#2f9e6e', '#c9558f', '#8a72d1', '#a09020'];
const HEIGHT = 190;

const { description, field, rows, system } = defineProps<{
  description: PropertyDescription;
  field: Field;
  rows: readonly Values[];
  system?: UnitSystem;
}>();
const preferences = usePreferences();
const holder = useTemplateRef('holder');

const title = computed(() => {
  const unit = system && unitLabel(dimensionOf(field, {}), system);
  return unit ? `${translate(field.label)} [${unit}]` : translate(field.label);
});

function draw(element: HTMLElement): UPlot {
  const abscissa = description.fields.find(({ key }) => key === description.curveOver);
  const lines = [...Map.groupBy(rows, (row) => (abscissa ? row.temperature : undefined))];
  const [text, rule] = preferences.isDark ? ['#99a4b0', '#363d46'] : ['#5d6975', '#e4e8ec'];
  const axis: UPlot.Axis = {
    stroke: text,
    grid: { stroke: rule, width: 1 },
    ticks: { show: false },
    values: (_, ticks) => ticks.map(shortNumber),
  };
  const options: UPlot.Options = {
    width: element.clientWidth,
    height: HEIGHT,
    legend: { show: lines.length > 1, live: false },
    cursor: { show: false },
    scales: { x: { time: false } },
    series: [
      {},
      ...lines.map(([temperature], k) => ({
        label: `${temperature} °C`,
        stroke: LINE_COLOURS[k % LINE_COLOURS.length],
        width: 2,
        spanGaps: true,
        points: { show: true },
      })),
    ],
    axes: [
      {
        ...axis,
        size: 24,
        labelSize: 18,
        label: abscissa ? translate(abscissa.label) : `${t('materials.temperature')} [°C]`,
      },
      { ...axis, size: 64 },
    ],
  };
  const tables = lines.map(([, points]): UPlot.AlignedData => [
    points.map((row) => row[abscissa?.key ?? 'temperature']),
    points.map((row) => row[field.key]),
  ]);
  return new UPlot(options, UPlot.join(tables), element);
}

watchEffect(
  (onCleanup) => {
    if (!holder.value) return;
    const plot = draw(holder.value);
    const resizing = new ResizeObserver(([{ contentRect }]) =>
      plot.setSize({ width: contentRect.width, height: HEIGHT }),
    );
    resizing.observe(holder.value);
    onCleanup(() => {
      resizing.disconnect();
      plot.destroy();
    });
  },
  { flush: 'post' },
);
</script>

<template>
  <figure :aria-label="title">
    <figcaption class="muted">{{ title }}</figcaption>
    <div ref="holder" />
  </figure>
</template>

<style scoped>
figure {
  min-width: 0;
  margin: 8px 0;
  overflow: hidden;
}
</style>
