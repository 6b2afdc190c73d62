<script setup lang="ts">
import { NButton, NEmpty } from 'naive-ui';
import { onScopeDispose, ref } from 'vue';
import { type Dimension, LENGTH, STRESS } from '../../core/model/units/dimensions.ts';
import { unitLabel } from '../../core/model/units/labels.ts';
import type { PastRun } from '../../core/project/run-history.ts';
import { useFolder } from '../folder/store.ts';
import { formatCount, formatNumber, formatTime } from '../frame/format.ts';
import { t, translatedOr } from '../frame/i18n.ts';
import { host } from '../host/connection.ts';
import { useQuery } from '../host/use-query.ts';
import FaultText from '../log/FaultText.vue';
import { useRun } from './store.ts';

const COLUMNS = ['started', 'outcome', 'solver', 'unknowns', 'seconds', 'displacement', 'mises'];

const folder = useFolder();
const run = useRun();
const shownLog = ref<string>();

// A run of the command line may have ended while the user was in the terminal.
const returns = ref(0);
const countReturn = (): number => returns.value++;
window.addEventListener('focus', countReturn);
onScopeDispose(() => window.removeEventListener('focus', countReturn));

const history = useQuery(() => {
  void [run.run, returns.value, folder.loaded];
  return folder.current && host.runs.history({ folder: folder.current.id });
});

function cells({ id, outcome, origin, solver, unknowns, seconds, peaks, unitSystem }: PastRun): string[] {
  const quantity = (value: number | undefined, dimension: Dimension): string =>
    value === undefined ? '' : `${formatNumber(value)} ${unitSystem ? unitLabel(dimension, unitSystem) : ''}`;
  const state = t(`run.states.${run.isRunning && id === run.run?.id ? 'running' : outcome}`);
  return [
    origin === 'command' ? t('run.history.byCommand', { state }) : state,
    solver ? translatedOr(`run.solvers.${solver}`, solver) : '',
    unknowns === undefined ? '' : formatCount(unknowns),
    seconds?.toFixed(2) ?? '',
    quantity(peaks?.displacement, LENGTH),
    quantity(peaks?.mises, STRESS),
  ];
}
</script>

<template>
  <div>
    <table v-if="history?.runs.length" :aria-label="t('run.history.title')">
      <thead>
        <tr>
          <th v-for="column in COLUMNS" :key="column" class="muted">{{ t(`run.history.${column}`) }}</th>
        </tr>
      </thead>
      <tbody v-for="past in history.runs" :key="past.id">
        <tr :class="past.outcome">
          <td>
            <NButton
              text
              type="primary"
              :title="t('run.history.showLog')"
              :aria-expanded="shownLog === past.id"
              @click="shownLog = shownLog === past.id ? undefined : past.id"
            >
              {{ formatTime(past.startedAt) }}
            </NButton>
          </td>
          <td v-for="(cell, index) in cells(past)" :key="index">{{ cell }}</td>
        </tr>
        <tr v-if="shownLog === past.id">
          <td class="log" :colspan="COLUMNS.length">
            <div v-for="(line, index) in past.log" :key="index" :class="line.level">
              <FaultText :fault="line" />
            </div>
            <span v-if="past.log.length === 0" class="muted">{{ t('run.history.emptyLog') }}</span>
          </td>
        </tr>
      </tbody>
    </table>
    <NEmpty v-else-if="history" :description="t('run.history.empty')" :show-icon="false" />
    <p v-for="(fault, index) in history?.faults" :key="index" class="warning"><FaultText :fault="fault" /></p>
  </div>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
}

th,
td {
  padding: 2px 8px;
  border-bottom: 1px solid var(--border);
  text-align: left;
  white-space: nowrap;
}

th {
  font-size: 12px;
}

tr > :nth-child(n + 4) {
  text-align: right;
}

.log {
  background: var(--chrome);
  white-space: normal;
}

.n-empty,
p {
  margin: 12px;
}

.failed,
.crashed,
.error {
  color: var(--error);
}

.warning {
  color: var(--warning);
}
</style>
