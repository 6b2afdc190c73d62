<script setup lang="ts">
import { NButton, NFlex } from 'naive-ui';
import { reactive, ref, shallowRef, watch } from 'vue';
import type { FoundTie } from '../../core/fem/ties/find-ties.ts';
import { TIE } from '../../core/model/settings.ts';
import { AREA, type Dimension, LENGTH } from '../../core/model/units/dimensions.ts';
import { unitLabel } from '../../core/model/units/labels.ts';
import { translate } from '../../core/support/i18n.ts';
import { useDocument } from '../document/store.ts';
import { useFolder } from '../folder/store.ts';
import FaultAlert from '../forms/FaultAlert.vue';
import QuantityField from '../forms/QuantityField.vue';
import { useAttempt } from '../forms/use-attempt.ts';
import FactList from '../frame/FactList.vue';
import { formatNumber } from '../frame/format.ts';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import GroupField from '../selection/GroupField.vue';
import { useSelection } from '../selection/store.ts';

const [document, folder, selection] = [useDocument(), useFolder(), useSelection()];
const { fault, isBusy, attempt } = useAttempt();
const gap = ref(0);
const tolerance = (): number | undefined => gap.value || undefined;
const found = shallowRef<readonly FoundTie[]>();
const surfaces = reactive<[string, string]>(['', '']);
// What was found is counted in one document, at one tolerance.
watch([gap, () => document.view], () => (found.value = undefined), { flush: 'sync' });

function quantity(value: number, dimension: Dimension): string {
  return `${formatNumber(value)} ${document.unitSystem ? unitLabel(dimension, document.unitSystem) : ''}`;
}

function show(ties: readonly FoundTie[]): void {
  const members = Int32Array.from(new Set(ties.flatMap(({ faces }) => [...faces[0], ...faces[1]]))).sort();
  selection.shown = members.length > 0 ? { kind: TIE.target, members } : undefined;
}

async function find(): Promise<void> {
  found.value = await folder.loaded?.api.ties.find({ tolerance: tolerance() });
  show(found.value ?? []);
}

async function tieFound(indices: number[]): Promise<void> {
  const areSomeLeft = indices.length !== found.value?.length;
  await document.change((api) => api.ties.addFound({ tolerance: tolerance(), indices }));
  if (areSomeLeft) await find();
}

async function tieChosen(): Promise<void> {
  await document.change((api) =>
    api.ties.add({ surfaces: [surfaces[0], surfaces[1]], tolerance: tolerance() }),
  );
  surfaces.fill('');
}
</script>

<template>
  <PanelSection>
    <QuantityField :field="TIE.tolerance" :value="gap" @commit="gap = $event" />
    <NFlex size="small">
      <NButton size="small" :loading="isBusy" @click="attempt(find)">{{ t('ties.find') }}</NButton>
      <NButton
        v-if="found?.length"
        size="small"
        type="primary"
        :disabled="isBusy"
        @click="attempt(() => tieFound([...(found ?? []).keys()]))"
      >
        {{ t('ties.tieAll') }}
      </NButton>
    </NFlex>
    <p v-if="found?.length === 0" role="status">{{ t('ties.noneFound') }}</p>
    <FaultAlert :fault="fault" />
  </PanelSection>
  <PanelSection v-for="(pair, index) in found" :key="index" :title="t('ties.pair', { number: index + 1 })">
    <NFlex vertical size="small">
      <FactList
        :facts="[
          [t('ties.area'), quantity(pair.area, AREA)],
          [t('ties.gap'), quantity(pair.gap, LENGTH)],
        ]"
      />
      <NFlex size="small">
        <NButton size="small" @click="show([pair])">{{ t('ties.show') }}</NButton>
        <NButton size="small" :disabled="isBusy" @click="attempt(() => tieFound([index]))">{{
          t('ties.tie')
        }}</NButton>
      </NFlex>
    </NFlex>
  </PanelSection>
  <PanelSection :title="t('ties.chosen')">
    <GroupField
      v-for="(side, k) in TIE.sides"
      :key="side"
      v-model="surfaces[k]"
      :label="translate(side)"
      :kind="TIE.target"
      suggested-name="TIE"
    />
    <NButton size="small" :disabled="isBusy || surfaces.includes('')" @click="attempt(tieChosen)">{{
      t('ties.tieChosen')
    }}</NButton>
  </PanelSection>
</template>

<style scoped>
p {
  margin: 8px 0 0;
}
</style>
