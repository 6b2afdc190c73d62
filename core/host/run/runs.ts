import { randomUUID } from 'node:crypto';
import type { SolveOptions } from '../../engines/engine.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { WorkEvent } from '../../support/reporter.ts';
import type { HostEvent, Language, Run } from '../api/protocol.ts';
import type { FolderHandle } from '../folder/folder-handle.ts';
import { type Solver, startSolver } from './start-solver.ts';

export interface RunRecord {
  run: Run;
  readonly events: WorkEvent[];
}

/** The last run of each open folder. A folder has one at a time, since they write the same files. */
export class Runs {
  readonly #byFolder = new Map<FolderHandle, { record: RunRecord; solver: Solver }>();
  readonly #emit: (event: HostEvent) => void;

  constructor(emit: (event: HostEvent) => void) {
    this.#emit = emit;
  }

  start(folder: FolderHandle, options: SolveOptions, language: Language): Run {
    const last = this.latest(folder);
    if (last && !last.run.outcome) throw new UserError(t`this folder is being solved already`);
    const id = randomUUID();
    const events: WorkEvent[] = [];
    const solver = startSolver({ folder: folder.path, options, language }, (event) => {
      if (event.kind !== 'progress') events.push(event);
      this.#emit({ kind: 'run-work', folder: folder.id, run: id, event });
    });
    const record: RunRecord = { run: { id, startedAt: Date.now(), processId: solver.processId }, events };
    const announce = (): void => this.#emit({ kind: 'run-changed', folder: folder.id, run: record.run });
    this.#byFolder.set(folder, { record, solver });
    announce();
    void solver.ended.then((outcome) => {
      record.run = { ...record.run, endedAt: Date.now(), outcome };
      announce();
    });
    return record.run;
  }

  /** Resolves when the solver's process is gone. */
  async cancel(folder: FolderHandle): Promise<void> {
    const solver = this.#byFolder.get(folder)?.solver;
    solver?.cancel();
    await solver?.ended;
  }

  latest(folder: FolderHandle): RunRecord | undefined {
    return this.#byFolder.get(folder)?.record;
  }
}
