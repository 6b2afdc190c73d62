import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { UnitSystem } from '../../model/units/systems.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { entryScript } from '../../support/installation.ts';
import type { WorkEvent } from '../../support/reporter.ts';
import type { ImportContents } from '../api/import.ts';
import type { Fault, Language, Reply } from '../api/protocol.ts';

export interface Reading {
  readonly path: string;
  /** For a CAD file. */
  readonly size?: number;
  readonly order?: 1 | 2;
  /** Whether the file may include others from its own folder. */
  readonly readsNeighbours?: boolean;
}

export interface NewFolder {
  readonly folder: string;
  readonly unitSystem: UnitSystem;
  readonly scale: number;
}

export type ImportCommand = NewFolder | 'cancel';
export type ImportMessage = { readonly event: WorkEvent } | Reply;

/** Time for the thread to end Gmsh and clear its scratch folder. A reader that is busy never answers. */
const GRACE_MILLISECONDS = 1000;

/** The host's side of one import. It reads at once. */
export class ImportJob {
  readonly contents: Promise<ImportContents>;
  readonly #worker: Worker;
  #settle?: (reply: Reply) => void;
  #writing?: Promise<unknown>;
  #isOver = false;

  constructor(reading: Reading, language: Language, onEvent: (event: WorkEvent) => void) {
    this.#worker = new Worker(entryScript('host/import/import-thread'), {
      workerData: reading,
      env: { ...process.env, KUMIKI_LANG: language },
    });
    this.#worker.on('message', (message: ImportMessage) =>
      'event' in message ? onEvent(message.event) : this.#settle?.(message),
    );
    this.#worker.on('error', ({ message }: Error) => this.#settle?.({ fault: { message } }));
    this.#worker.on('exit', () => {
      this.#isOver = true;
      this.#settle?.({ fault: { message: t`the import was cancelled` } });
    });
    this.contents = this.#nextReply();
  }

  /** Gives the warnings of the writing. */
  async create(newFolder: NewFolder): Promise<Fault[]> {
    await this.contents;
    while (this.#writing) await this.#writing;
    if (this.#isOver) throw new UserError(t`the import was cancelled`);
    const written = this.#nextReply<Fault[]>();
    this.#writing = Promise.allSettled([written]).then(() => (this.#writing = undefined));
    this.#worker.postMessage(newFolder satisfies ImportCommand);
    return written;
  }

  /** A folder that is being written is finished first, so that no half of one is left. */
  async close(): Promise<void> {
    this.#isOver = true;
    this.#worker.postMessage('cancel' satisfies ImportCommand);
    await Promise.race([Promise.allSettled([this.contents]), setTimeout(GRACE_MILLISECONDS)]);
    await this.#writing;
    await this.#worker.terminate();
  }

  #nextReply<Output>(): Promise<Output> {
    return new Promise((resolve, reject) => {
      this.#settle = ({ output, fault }) =>
        fault ? reject(new UserError(fault.message, fault.place)) : resolve(output as Output);
    });
  }
}
