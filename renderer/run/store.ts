import { defineStore } from 'pinia';
import { computed, ref, shallowReactive, shallowRef, watch } from 'vue';
import type { QueuedRun, Run, RunOutcome } from '../../core/host/api/protocol.ts';
import type { Phase, WorkEvent } from '../../core/support/reporter.ts';
import { useChecklist } from '../checklist/store.ts';
import { useDocument } from '../document/store.ts';
import { useFolder } from '../folder/store.ts';
import { t } from '../frame/i18n.ts';
import { useFrame } from '../frame/store.ts';
import { host, onHostEvent } from '../host/connection.ts';
import { useLog } from '../log/store.ts';

/** The open folder's last run. */
export const useRun = defineStore('run', () => {
  const folder = useFolder();
  const log = useLog();
  /** Of all folders. */
  const queue = shallowRef<readonly QueuedRun[]>([]);
  const isWaiting = computed(() =>
    queue.value.some((queued) => queued.folder === folder.current?.id && !queued.isRunning),
  );
  const run = shallowRef<Run>();
  const state = computed(() => {
    if (run.value && !run.value.outcome) return 'running';
    return isWaiting.value ? 'waiting' : run.value?.outcome?.state;
  });
  const isRunning = computed(() => state.value === 'running');
  /** Those begun so far, and the share that is done of the current one. */
  const phases = shallowReactive(new Set<Phase>());
  const phase = ref<Phase>();
  const fraction = ref(0);
  /** One for each iteration, through all the linear solves. */
  const residuals = shallowReactive<number[]>([]);

  function reset(next?: Run): void {
    run.value = next;
    phase.value = undefined;
    phases.clear();
    fraction.value = residuals.length = 0;
  }

  function follow(event: WorkEvent): void {
    if (event.kind === 'phase') {
      phases.add((phase.value = event.phase));
      fraction.value = 0;
    } else if (event.kind === 'progress') fraction.value = event.fraction;
    else if (event.kind === 'residual') residuals.push(event.residual);
    else log.addWork(event);
  }

  function logOutcome(outcome: RunOutcome): void {
    if ('fault' in outcome) log.add({ level: 'error', ...outcome.fault });
    else if (outcome.state === 'cancelled') log.add({ level: 'info', message: t('run.wasCancelled') });
    else {
      const seconds = outcome.summary.seconds.total.toFixed(2);
      log.add({ level: 'info', message: t('run.finishedIn', { seconds }) });
    }
  }

  function logOtherFolder({ id, outcome }: Run): void {
    const name = queue.value.find((queued) => queued.id === id)?.name;
    if (!outcome || !name) return;
    const message = t('run.queue.ended', { name, state: t(`run.states.${outcome.state}`) });
    log.add({ level: 'fault' in outcome ? 'warning' : 'info', message });
  }

  onHostEvent('run-changed', (event) => {
    if (event.folder !== folder.current?.id) return logOtherFolder(event.run);
    if (event.run.id !== run.value?.id) reset();
    run.value = event.run;
    if (event.run.outcome) logOutcome(event.run.outcome);
    if (event.run.outcome?.state === 'done' && useFrame().isWithin('run')) useFrame().selected = 'results';
  });

  onHostEvent('queue-changed', (event) => (queue.value = event.queue));
  onHostEvent('connected', async () => (queue.value = await host.runs.queue()));

  onHostEvent('run-work', (event) => {
    if (event.run === run.value?.id) follow(event.event);
  });

  watch(
    () => folder.current,
    async (current) => {
      reset();
      const latest = current && (await host.runs.latest({ folder: current.id }));
      if (!latest || current !== folder.current) return;
      reset(latest.run);
      latest.events.forEach(follow);
    },
  );

  async function start(): Promise<void> {
    if (!folder.current) return;
    log.clear();
    useFrame().selected = 'run';
    if (!(await useChecklist().allowsRun())) return;
    if (!(await useDocument().save())) return;
    await host.runs.start({ folder: folder.current.id });
  }

  async function cancel(): Promise<void> {
    if (folder.current) await host.runs.cancel({ folder: folder.current.id });
  }

  return { queue, isWaiting, run, state, isRunning, phases, phase, fraction, residuals, start, cancel };
});
