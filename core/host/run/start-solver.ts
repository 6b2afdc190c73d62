import { fork } from 'node:child_process';
import type { SolveOptions } from '../../engines/engine.ts';
import { t } from '../../support/i18n.ts';
import { entryScript } from '../../support/installation.ts';
import type { WorkEvent } from '../../support/reporter.ts';
import type { Language, RunOutcome } from '../api/protocol.ts';

export interface SolverJob {
  readonly folder: string;
  readonly options: SolveOptions;
  readonly language: Language;
}

export type SolverMessage = { readonly event: WorkEvent } | { readonly outcome: RunOutcome };

export interface Solver {
  readonly processId?: number;
  /** Resolves once the process is gone, however it went. */
  readonly ended: Promise<RunOutcome>;
  cancel(): void;
}

const KEPT_ERROR_CHARACTERS = 4000;

/** Solves a folder in a process of its own. */
export function startSolver(job: SolverJob, onEvent: (event: WorkEvent) => void): Solver {
  const child = fork(entryScript('host/run/solver-process'), [JSON.stringify(job)], {
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    serialization: 'advanced',
    execArgv: [],
    env: { ...process.env, KUMIKI_LANG: job.language },
  });
  let outcome: RunOutcome | undefined;
  let errorOutput = '';
  child.stderr?.setEncoding('utf8').on('data', (text: string) => {
    errorOutput = (errorOutput + text).slice(-KEPT_ERROR_CHARACTERS);
  });
  child.on('message', (message: SolverMessage) => {
    if ('event' in message) onEvent(message.event);
    else outcome = message.outcome;
  });

  const crash = (cause: string): RunOutcome => ({
    state: 'crashed',
    fault: {
      message: t`the solver stopped unexpectedly (${cause}); it may have run out of memory`,
      trace: errorOutput || undefined,
    },
  });
  return {
    processId: child.pid,
    ended: new Promise((resolve) => {
      child.on('error', (error) => resolve(crash(error.message)));
      child.on('close', (status, signal) => resolve(outcome ?? crash(signal ?? String(status))));
    }),
    cancel() {
      outcome ??= { state: 'cancelled' };
      child.kill('SIGKILL');
    },
  };
}
