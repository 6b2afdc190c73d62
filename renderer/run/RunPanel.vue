<script setup lang="ts">
import { NAlert } from 'naive-ui';
import { computed } from 'vue';
import RunChecklist from '../checklist/RunChecklist.vue';
import FactList from '../frame/FactList.vue';
import { formatCount } from '../frame/format.ts';
import { t, translatedOr } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import FaultText from '../log/FaultText.vue';
import RunQueue from './RunQueue.vue';
import { useRun } from './store.ts';

const run = useRun();
const outcome = computed(() => run.run?.outcome);
const summary = computed(() => (outcome.value?.state === 'done' ? outcome.value.summary : undefined));

const phaseFacts = computed(() =>
  [...run.phases].map((phase): [string, string] => {
    const name = translatedOr(`run.phases.${phase}`, phase);
    const seconds = summary.value?.seconds[phase];
    if (seconds !== undefined) return [name, t('run.seconds', { seconds: seconds.toFixed(2) })];
    if (phase !== run.phase) return [name, '✓'];
    return [name, run.isRunning ? `${Math.floor(100 * run.fraction)} %` : '✕'];
  }),
);
</script>

<template>
  <RunChecklist />
  <PanelSection v-if="outcome && 'fault' in outcome">
    <NAlert type="error" :title="t(`run.states.${outcome.state}`)">
      <FaultText :fault="outcome.fault" />
    </NAlert>
  </PanelSection>
  <RunQueue />
  <PanelSection v-if="phaseFacts.length" :title="t('run.progress')">
    <FactList :facts="phaseFacts" />
  </PanelSection>
  <PanelSection v-if="summary" :title="t('run.summary')">
    <FactList
      :facts="[
        [t('run.unknowns'), formatCount(summary.unknowns)],
        [t('run.solver'), translatedOr(`run.solvers.${summary.solver}`, summary.solver)],
        [t('run.iterations'), formatCount(summary.iterations)],
        [t('run.residual'), summary.residual.toExponential(1)],
        [t('run.time'), t('run.seconds', { seconds: summary.seconds.total.toFixed(2) })],
        [t('run.memory'), `${formatCount(Math.round(summary.peakMiB))} MiB`],
      ]"
    />
  </PanelSection>
</template>
