import { randomUUID } from 'node:crypto';
import { Worker } from 'node:worker_threads';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { entryScript } from '../../support/installation.ts';
import type { HostEvent, Language } from '../api/protocol.ts';
import { type Call, packFault } from '../procedure.ts';

export interface FolderRequest extends Call {
  readonly ticket: number;
  readonly language: Language;
}

export interface FolderThreadData {
  readonly id: string;
  readonly path: string;
  readonly readsAheadIn?: Language;
}

export type FolderMessage =
  { readonly ticket: number; readonly reply: Uint8Array<ArrayBuffer> } | { readonly event: HostEvent };

interface Thread {
  readonly worker: Worker;
  readonly waiting: Map<number, (reply: Uint8Array<ArrayBuffer>) => void>;
}

/** The host's side of an open folder. Calls and replies pass through still packed, so their size costs it nothing. */
export class FolderHandle {
  readonly id = randomUUID();
  /** The real path. */
  readonly path: string;
  readonly #emit: (event: HostEvent) => void;
  #thread?: Thread;
  #tickets = 0;

  constructor(path: string, emit: (event: HostEvent) => void) {
    this.path = path;
    this.#emit = emit;
  }

  call(call: Call, language: Language): Promise<Uint8Array<ArrayBuffer>> {
    const { worker, waiting } = (this.#thread ??= this.#startThread());
    const ticket = this.#tickets++;
    worker.postMessage({ ...call, ticket, language } satisfies FolderRequest, [call.body.buffer]);
    return new Promise((resolve) => waiting.set(ticket, resolve));
  }

  /** Starts reading before a window asks, in the language that it is expected to have. */
  readAhead(language: Language): void {
    this.#thread ??= this.#startThread(language);
  }

  /** Ends the thread. The next call starts another, as it does after a crash. */
  async release(): Promise<void> {
    const thread = this.#thread;
    this.#thread = undefined;
    await thread?.worker.terminate();
  }

  #startThread(readsAheadIn?: Language): Thread {
    const workerData: FolderThreadData = { id: this.id, path: this.path, readsAheadIn };
    const worker = new Worker(entryScript('host/folder/folder-thread'), { workerData });
    const waiting: Thread['waiting'] = new Map();
    let failure: unknown = new UserError(t`that folder is not open`);
    worker.on('message', (message: FolderMessage) => {
      if ('event' in message) return this.#emit(message.event);
      waiting.get(message.ticket)?.(message.reply);
      waiting.delete(message.ticket);
    });
    worker.on('error', (error) => (failure = error));
    worker.on('exit', () => {
      if (this.#thread?.worker === worker) this.#thread = undefined;
      for (const resolve of waiting.values()) resolve(packFault(failure));
    });
    return { worker, waiting };
  }
}
