<script setup lang="ts">
import { NAlert } from 'naive-ui';
import { computed, shallowRef } from 'vue';
import type { Resultant } from '../../../core/analysis/reactions.ts';
import { norm } from '../../../core/geometry/vec3.ts';
import type { Site } from '../../../core/host/folder/results/probe.ts';
import { FORCE, MOMENT } from '../../../core/model/units/dimensions.ts';
import { formatNumber } from '../../frame/format.ts';
import { t } from '../../frame/i18n.ts';
import PanelSection from '../../frame/PanelSection.vue';
import DataTable from '../DataTable.vue';
import { withUnit } from '../names.ts';
import SiteField from '../probe/SiteField.vue';
import QuantityChoice from '../QuantityChoice.vue';
import { useResults, useShownQuery } from '../store.ts';

/** Over the size of all the forces: below the first a number is the solver's noise, above the second a fault. */
const [NOISE, IMBALANCE] = [1e-8, 1e-4];
const DIMENSIONS = { force: FORCE, moment: MOMENT };
const results = useResults();
const centre = shallowRef<Site>({ position: [0, 0, 0] });

const answer = useShownQuery((api, { increment }) =>
  results.isStale
    ? Promise.resolve({ lack: 'stale' as const })
    : api.reactions({ increment, about: centre.value }),
);
const lack = computed(() => (answer.value && 'lack' in answer.value ? answer.value.lack : undefined));
const totals = computed(() => (answer.value && 'supports' in answer.value ? answer.value : undefined));

const tables = computed(() => {
  if (!totals.value) return [];
  const { supports, reaction, applied, balance, size } = totals.value;
  const named: (readonly [string, Resultant])[] = [
    ...supports.map((support) => [support.group ?? t('results.singleNodes'), support] as const),
    [t('results.allSupports'), reaction],
    [t('results.applied'), applied],
    [t('results.balance'), balance],
  ];
  return (['force', 'moment'] as const).map((kind) => ({
    kind,
    title: withUnit(t(`results.${kind}`), results.unitOf(DIMENSIONS[kind])),
    isBalanced: norm(balance[kind]) <= IMBALANCE * size[kind],
    rows: named.map(([name, resultant]) => [
      name,
      ...resultant[kind].map((value) => formatNumber(Math.abs(value) < NOISE * size[kind] ? 0 : value)),
    ]),
  }));
});
</script>

<template>
  <QuantityChoice increment-only />
  <PanelSection v-if="lack" class="muted">{{ t(`results.noReactions.${lack}`) }}</PanelSection>
  <NAlert
    v-if="tables.some(({ isBalanced }) => !isBalanced)"
    type="warning"
    :bordered="false"
    :show-icon="false"
  >
    {{ t('results.unbalanced') }}
  </NAlert>
  <PanelSection v-for="{ kind, title, rows } in tables" :key="kind" :title="title">
    <DataTable :label="t(`results.${kind}`)" :headings="[t('results.group'), 'X', 'Y', 'Z']" :rows="rows" />
  </PanelSection>
  <PanelSection v-if="totals || lack === 'noCentre'">
    <SiteField :label="t('results.about')" :site="centre" @commit="centre = $event" />
    <span v-if="totals?.sharedDirections" class="muted">
      {{ t('results.sharedDirections', { count: totals.sharedDirections }) }}
    </span>
  </PanelSection>
</template>
