<script setup lang="ts">
import UPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { ref, useTemplateRef, watchEffect } from 'vue';
import { formatNumber } from '../../frame/format.ts';
import { t } from '../../frame/i18n.ts';
import { usePreferences } from '../../frame/preferences.ts';
import { type Plot, plot } from '../offers.ts';

/** Beyond this many, dots would hide the line. */
const MOST_DOTS = 60;
const preferences = usePreferences();
const holder = useTemplateRef('holder');
const readout = ref('');

function plotOptions({ x, y, xLabel, isCounted, reference }: Plot, element: HTMLElement): UPlot.Options {
  const [text, rule, line] = preferences.isDark
    ? ['#99a4b0', '#363d46', '#6fb0ec']
    : ['#5d6975', '#e4e8ec', '#2a6fb0'];
  const axis: UPlot.Axis = {
    stroke: text,
    grid: { stroke: rule, width: 1 },
    ticks: { show: false },
    values: (_, ticks) => ticks.map((tick) => Number(tick.toPrecision(6))).map(String),
  };
  function read({ cursor: { idx } }: UPlot): void {
    const value = y[idx ?? -1] ?? undefined;
    readout.value = value === undefined ? '' : `${formatNumber(x[idx ?? 0])} → ${formatNumber(value)}`;
  }
  return {
    width: element.clientWidth,
    height: element.clientHeight,
    padding: [6, 16, 0, 0],
    legend: { show: false },
    cursor: { y: false },
    scales: { x: { time: false } },
    series: [
      {},
      { stroke: line, width: 2, points: { show: x.length <= MOST_DOTS } },
      ...(reference ? [{ stroke: text, dash: [6, 4], points: { show: false } }] : []),
    ],
    axes: [
      {
        ...axis,
        size: 20,
        label: xLabel,
        labelSize: 16,
        ...(isCounted && { incrs: [1, 2, 5, 10, 50, 100, 1e3] }),
      },
      { ...axis, size: 76, space: 20 },
    ],
    hooks: { setCursor: [read] },
  };
}

watchEffect((onCleanup) => {
  const [element, shown] = [holder.value, plot.value];
  if (!element || !shown) return;
  const { x, y, reference } = shown;
  const data: UPlot.AlignedData = [[...x], [...y], ...(reference ? [x.map(() => reference.value)] : [])];
  const created = new UPlot(plotOptions(shown, element), data, element);
  const resizing = new ResizeObserver(([{ contentRect }]) => created.setSize(contentRect));
  resizing.observe(element);
  onCleanup(() => {
    resizing.disconnect();
    created.destroy();
  });
});
</script>

<template>
  <div class="holder">
    <template v-if="plot">
      <header>
        <strong>{{ plot.yLabel }}</strong>
        <span v-if="plot.reference">┅ {{ plot.reference.label }}</span>
        <span>{{ readout }}</span>
      </header>
      <div ref="holder" class="plot" role="img" :aria-label="plot.yLabel" />
    </template>
    <p v-else class="muted">{{ t('results.noPlot') }}</p>
  </div>
</template>

<style scoped>
.holder {
  position: relative;
}

header {
  display: flex;
  gap: 16px;
  padding: 0 12px;
  font-size: 12px;
  line-height: 20px;
}

.plot {
  position: absolute;
  inset: 20px 0 0;
  overflow: hidden;
}

p {
  margin: 8px 12px;
}
</style>
