import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import type { SolveOptions } from '../../engines/engine.ts';
import { RunRecorder } from '../../engines/run-recorder.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { Reporter, type WorkEvent } from '../../support/reporter.ts';
import type { HostEvent, Language, QueuedRun, Run } from '../api/protocol.ts';
import type { FolderHandle } from '../folder/folder-handle.ts';
import { type Solver, startSolver } from './start-solver.ts';

export interface RunRecord {
  run: Run;
  readonly events: WorkEvent[];
}

interface Request {
  readonly id: string;
  readonly folder: FolderHandle;
  readonly options: SolveOptions;
  readonly language: Language;
}

/** The queue, and the last run of each open folder. One runs at a time, since each wants all cores and memory. */
export class Runs {
  readonly #latest = new Map<FolderHandle, RunRecord>();
  readonly #emit: (event: HostEvent) => void;
  #waiting: Request[] = [];
  #running?: Request & { readonly solver: Solver };

  constructor(emit: (event: HostEvent) => void) {
    this.#emit = emit;
  }

  /** Gives the run, unless it has to wait. It reads the files when its turn comes, so a folder waits only once. */
  start(folder: FolderHandle, options: SolveOptions, language: Language): Run | undefined {
    if (this.#waiting.some((request) => request.folder === folder))
      throw new UserError(t`this folder is waiting for its turn already`);
    const id = randomUUID();
    this.#waiting.push({ id, folder, options, language });
    this.#advance();
    return this.#running?.id === id ? this.latest(folder)?.run : undefined;
  }

  /** The one that runs, then those that wait. */
  get queue(): QueuedRun[] {
    return [...(this.#running ? [this.#running] : []), ...this.#waiting].map(({ id, folder }) => ({
      id,
      folder: folder.id,
      path: folder.path,
      name: basename(folder.path),
      isRunning: id === this.#running?.id,
    }));
  }

  /** Takes a run out of the queue. If it has begun, this resolves when the solver's process is gone. */
  async remove(id: string): Promise<void> {
    const solver = this.#running?.id === id ? this.#running.solver : undefined;
    this.#waiting = this.#waiting.filter((request) => request.id !== id);
    this.#advance();
    solver?.cancel();
    await solver?.ended;
  }

  /** Removes the folder's first run from the queue. */
  async cancel(folder: FolderHandle): Promise<void> {
    const first = this.queue.find((queued) => queued.folder === folder.id);
    if (first) await this.remove(first.id);
  }

  async close(): Promise<void> {
    this.#waiting = [];
    if (this.#running) await this.remove(this.#running.id);
  }

  latest(folder: FolderHandle): RunRecord | undefined {
    return this.#latest.get(folder);
  }

  #advance(): void {
    const next = this.#running ? undefined : this.#waiting.shift();
    if (next) this.#launch(next);
    this.#emit({ kind: 'queue-changed', queue: this.queue });
  }

  #launch(request: Request): void {
    const { id, folder, options, language } = request;
    const events: WorkEvent[] = [];
    const pass = (event: WorkEvent): void => {
      if (event.kind !== 'progress') events.push(event);
      this.#emit({ kind: 'run-work', folder: folder.id, run: id, event });
    };
    const recorder = new RunRecorder(folder.path, 'window', new Reporter(pass), id);
    const solver = startSolver({ folder: folder.path, options, language }, (event) => {
      recorder.note(event);
      pass(event);
    });
    const record: RunRecord = { run: { id, startedAt: Date.now(), processId: solver.processId }, events };
    const announce = (): void => this.#emit({ kind: 'run-changed', folder: folder.id, run: record.run });
    this.#latest.set(folder, record);
    this.#running = { ...request, solver };
    announce();
    void solver.ended.then((outcome) => {
      record.run = { ...record.run, endedAt: Date.now(), outcome };
      this.#running = undefined;
      recorder.end(outcome);
      announce();
      this.#advance();
    });
  }
}
