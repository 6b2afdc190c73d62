import { existsSync } from 'node:fs';
import { CONTROL_FILE } from '../formats/frontistr/control/read-control-file.ts';
import { locateFile } from '../formats/frontistr/syntax/locate-file.ts';
import { type LogLine, type PastRun, storeRun } from '../project/run-history.ts';
import { readFolderUnits } from '../project/units/folder-units.ts';
import { type Place, resultOrFault, UserError } from '../support/errors.ts';
import { asUserError } from '../support/file-errors.ts';
import { t } from '../support/i18n.ts';
import { Reporter, type WorkEvent } from '../support/reporter.ts';
import type { SolveSummary } from './engine.ts';

/** The run's own log file has all of them. */
const MOST_LINES = 500;

export type RunEnding =
  | { readonly state: 'done'; readonly summary: SolveSummary }
  | {
      readonly state: 'failed' | 'crashed';
      readonly fault: { readonly message: string; readonly place?: Place };
    }
  | { readonly state: 'cancelled' };

/** Enters one run in its folder's history: as unfinished at once, and again when it ends. */
export class RunRecorder {
  readonly #folder: string;
  readonly #reporter: Reporter;
  readonly #log: LogLine[] = [];
  readonly #run: PastRun;

  /** A history that cannot be written is a warning to `reporter`, and stops no run. */
  constructor(
    folder: string,
    origin: PastRun['origin'],
    reporter: Reporter,
    id: string = crypto.randomUUID(),
  ) {
    this.#folder = folder;
    this.#reporter = reporter;
    const units = resultOrFault(() => readFolderUnits(folder));
    const unitSystem = units instanceof UserError ? undefined : units.system;
    const startedAt = new Date().toISOString();
    this.#run = { id, startedAt, origin, outcome: 'unfinished', unitSystem, log: this.#log };
    this.#store(this.#run, new Reporter());
  }

  note(event: WorkEvent): void {
    if ('message' in event && this.#log.length < MOST_LINES)
      this.#log.push({ level: event.kind, message: event.message, place: event.place });
  }

  end(ending: RunEnding): void {
    if ('fault' in ending)
      this.#log.push({ level: 'error', message: ending.fault.message, place: ending.fault.place });
    const summary = ending.state === 'done' ? ending.summary : undefined;
    const { solver, unknowns, peaks } = summary ?? {};
    const seconds = summary?.seconds.total ?? (Date.now() - Date.parse(this.#run.startedAt)) / 1000;
    this.#store({ ...this.#run, outcome: ending.state, seconds, solver, unknowns, peaks }, this.#reporter);
  }

  #store(run: PastRun, reporter: Reporter): void {
    try {
      if (existsSync(locateFile(CONTROL_FILE, this.#folder).path)) storeRun(this.#folder, run);
    } catch (error) {
      const known = asUserError(error);
      if (!known) throw error;
      reporter.warn(t`the run is not kept in the history: ${known.reason}`, known.place);
    }
  }
}

/** Does a run of the command line, and keeps it in the history. */
export async function recordedRun(
  folder: string,
  watcher: Reporter,
  solve: (reporter: Reporter) => Promise<SolveSummary>,
): Promise<SolveSummary> {
  const recorder = new RunRecorder(folder, 'command', watcher);
  const reporter = new Reporter((event) => {
    recorder.note(event);
    watcher.pass(event);
  });
  try {
    const summary = await solve(reporter);
    recorder.end({ state: 'done', summary });
    return summary;
  } catch (error) {
    const known = asUserError(error);
    recorder.end({
      state: 'failed',
      fault: { message: known?.reason ?? String(error), place: known?.place },
    });
    throw error;
  }
}
