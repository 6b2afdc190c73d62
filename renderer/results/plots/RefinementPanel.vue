<script setup lang="ts">
import { NAlert } from 'naive-ui';
import { computed } from 'vue';
import { STRESS } from '../../../core/model/units/dimensions.ts';
import { formatCount, formatNumber } from '../../frame/format.ts';
import { t } from '../../frame/i18n.ts';
import PanelSection from '../../frame/PanelSection.vue';
import DataTable from '../DataTable.vue';
import { formatValue, withUnit } from '../names.ts';
import { offerPlot } from '../offers.ts';
import { useResults } from '../store.ts';

const results = useResults();
const summary = computed(() => results.shown?.refinement);
const unit = computed(() => results.unitOf(STRESS));
const peakLabel = computed(() => withUnit(t('results.peak'), unit.value));

const verdict = computed(() => {
  if (!summary.value) return '';
  const { levels } = summary.value;
  const { mises, node } = levels[levels.length - 1].peak;
  if (summary.value.verdict !== 'converging') return t(`results.verdicts.${summary.value.verdict}`, { node });
  const { extrapolated } = summary.value;
  return t('results.verdicts.converging', {
    value: formatValue(extrapolated, unit.value),
    percent: (extrapolated > 0 ? 100 * Math.abs(mises / extrapolated - 1) : 0).toFixed(2),
  });
});

const rows = computed(() =>
  (summary.value?.levels ?? []).map(({ level, unknowns, peak }) => [
    String(level),
    formatCount(unknowns),
    String(peak.node),
    formatNumber(peak.mises),
  ]),
);

offerPlot(
  () =>
    summary.value && {
      x: summary.value.levels.map(({ level }) => level),
      y: summary.value.levels.map(({ peak }) => peak.mises),
      isCounted: true,
      xLabel: t('results.refinementLevel'),
      yLabel: peakLabel.value,
      reference:
        summary.value.verdict === 'converging'
          ? { label: t('results.extrapolated'), value: summary.value.extrapolated }
          : undefined,
    },
);
</script>

<template>
  <template v-if="summary">
    <NAlert
      :type="summary.verdict === 'converging' ? 'success' : 'warning'"
      :bordered="false"
      :show-icon="false"
    >
      {{ verdict }}
    </NAlert>
    <PanelSection :title="peakLabel">
      <DataTable
        :label="t('results.views.refinement')"
        :headings="
          ['refinementLevel', 'unknowns', 'peakNode', 'components.value'].map((key) => t(`results.${key}`))
        "
        :rows="rows"
      />
    </PanelSection>
  </template>
</template>
