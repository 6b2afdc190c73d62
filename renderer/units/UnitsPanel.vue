<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, shallowRef } from 'vue';
import { DENSITY, FORCE, LENGTH, MASS, STRESS, TIME } from '../../core/model/units/dimensions.ts';
import { formatQuantity, unitLabel } from '../../core/model/units/labels.ts';
import { convertValue, sameUnits, type UnitSystem } from '../../core/model/units/systems.ts';
import { useDocument } from '../document/store.ts';
import { useFolder } from '../folder/store.ts';
import FaultAlert from '../forms/FaultAlert.vue';
import { useAttempt } from '../forms/use-attempt.ts';
import FactList from '../frame/FactList.vue';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import { useQuery } from '../host/use-query.ts';
import { useMesh } from '../mesh/store.ts';
import { useRun } from '../run/store.ts';
import OwnSystems from './OwnSystems.vue';
import UnitSystemField from './UnitSystemField.vue';

const SHOWN = { length: LENGTH, mass: MASS, time: TIME, force: FORCE, stress: STRESS, density: DENSITY };

const document = useDocument();
const folder = useFolder();
const mesh = useMesh();
const run = useRun();
const { fault, isBusy, attempt } = useAttempt();
const target = shallowRef<UnitSystem>();
const doubt = useQuery(() => document.view && folder.loaded?.api.units.doubt());

const facts = computed(() => {
  const system = document.unitSystem;
  return (
    system &&
    Object.entries(SHOWN).map(([key, unit]) => [t(`units.${key}`), unitLabel(unit, system)] as const)
  );
});

/** What each action makes of the model's longest side, which tells the two apart at a glance. */
const outcomes = computed(() => {
  const [from, to, bounds] = [document.unitSystem, target.value, mesh.summary?.bounds];
  if (!to || !bounds) return undefined;
  const size = Math.max(...bounds.max.map((end, axis) => end - bounds.min[axis]));
  const before = from ? formatQuantity(size, LENGTH, from) : String(Number(size.toPrecision(4)));
  const becoming = (value: number): string =>
    t('units.size', { before, after: formatQuantity(value, LENGTH, to) });
  return { relabel: becoming(size), convert: from && becoming(convertValue(size, LENGTH, from, to)) };
});

const differs = computed(
  () => target.value && !(document.unitSystem && sameUnits(document.unitSystem, target.value)),
);

async function apply(action: 'relabel' | 'convert'): Promise<void> {
  const system = target.value;
  if (system) await attempt(() => document.change((api) => api.units[action](system)));
}
</script>

<template>
  <PanelSection :title="document.unitSystem?.name">
    <FactList v-if="facts" :facts="facts" />
    <p v-else>{{ t('units.unknown') }}</p>
    <FaultAlert :fault="doubt" />
  </PanelSection>
  <PanelSection>
    <UnitSystemField v-model="target" :label="t(document.unitSystem ? 'units.target' : 'units.ask')" />
    <template v-if="document.unitSystem">
      <NButton
        size="small"
        block
        type="primary"
        :disabled="!differs || isBusy || run.isRunning"
        @click="apply('convert')"
      >
        {{ t('units.convert') }}
      </NButton>
      <p class="muted">
        {{ t('units.convertNote') }} <strong v-if="differs">{{ outcomes?.convert }}</strong>
      </p>
    </template>
    <NButton size="small" block :disabled="!target || isBusy" @click="apply('relabel')">{{
      t('units.relabel')
    }}</NButton>
    <p class="muted">
      {{ t('units.relabelNote') }} <strong v-if="differs">{{ outcomes?.relabel }}</strong>
    </p>
    <FaultAlert :fault="fault" />
  </PanelSection>
  <OwnSystems />
</template>

<style scoped>
p {
  margin: 4px 0 12px;
}

strong {
  display: block;
  color: var(--text);
}
</style>
