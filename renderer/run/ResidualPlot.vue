<script setup lang="ts">
import UPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { shallowRef, useTemplateRef, watchEffect } from 'vue';
import { t } from '../frame/i18n.ts';
import { usePreferences } from '../frame/preferences.ts';
import { useRun } from './store.ts';

const run = useRun();
const preferences = usePreferences();
const holder = useTemplateRef('holder');
const plot = shallowRef<UPlot>();

function plotOptions(): UPlot.Options {
  const [text, rule, line] = preferences.isDark
    ? ['#99a4b0', '#363d46', '#6fb0ec']
    : ['#5d6975', '#e4e8ec', '#2a6fb0'];
  const axis = { stroke: text, grid: { stroke: rule, width: 1 }, ticks: { show: false } };
  return {
    width: 0,
    height: 0,
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false } },
    series: [{}, { stroke: line, width: 2 }],
    axes: [
      {
        ...axis,
        size: 22,
        label: t('run.iterations'),
        labelSize: 16,
        incrs: [1, 5, 10, 50, 100, 500, 1e3, 1e4],
      },
      {
        ...axis,
        space: 20,
        incrs: [1, 2, 5, 10],
        values: (_, powers) => powers.map((power) => `1e${power}`),
      },
    ],
  };
}

watchEffect((onCleanup) => {
  const element = holder.value;
  if (!element) return;
  const created = (plot.value = new UPlot(plotOptions(), [[], []], element));
  const resizing = new ResizeObserver(([{ contentRect }]) => created.setSize(contentRect));
  resizing.observe(element);
  onCleanup(() => {
    resizing.disconnect();
    created.destroy();
  });
});

watchEffect(() => {
  const powers = run.residuals.map((residual) => (residual > 0 ? Math.log10(residual) : null));
  plot.value?.setData([powers.map((_, index) => index + 1), powers]);
});
</script>

<template>
  <div class="residual">
    <div v-show="run.residuals.length > 0" ref="holder" class="plot" />
    <p v-if="run.residuals.length === 0" class="muted">{{ t('run.noResiduals') }}</p>
  </div>
</template>

<style scoped>
.residual {
  position: relative;
}

.plot {
  position: absolute;
  inset: 0;
  overflow: hidden;
}

p {
  margin: 8px 12px;
}
</style>
