import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { ImportContents } from '../api/import.ts';
import type { HostEvent, Language } from '../api/protocol.ts';
import { ImportJob, type Reading } from './import-job.ts';

/** The imports in hand, by the ids that the windows gave them, and the files that were dropped on a window. */
export class Imports {
  readonly #jobs = new Map<string, ImportJob>();
  readonly #dropped = new Set<string>();
  readonly #emit: (event: HostEvent) => void;

  constructor(emit: (event: HostEvent) => void) {
    this.#emit = emit;
  }

  read(id: string, reading: Reading, language: Language): Promise<ImportContents> {
    void this.end(id);
    const job = new ImportJob(reading, language, (event) => this.#emit({ kind: 'import-work', id, event }));
    this.#jobs.set(id, job);
    return job.contents;
  }

  job(id: string): ImportJob {
    const job = this.#jobs.get(id);
    if (!job) throw new UserError(t`the import was cancelled`);
    return job;
  }

  async end(id: string): Promise<void> {
    const job = this.#jobs.get(id);
    this.#jobs.delete(id);
    await job?.close();
  }

  /** A browser does not tell where a dropped file is, so its bytes go to a temporary one. Gives that one's path. */
  async receive(name: string, bytes: AsyncIterable<Uint8Array>): Promise<string> {
    const plainName = name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_').replace(/^\.*$/, 'mesh');
    const path = join(await mkdtemp(join(tmpdir(), 'kumiki-drop-')), plainName);
    this.#dropped.add(path);
    try {
      await pipeline(bytes, createWriteStream(path));
    } catch (error) {
      await this.discard(path);
      throw error;
    }
    return path;
  }

  wasDropped(path: string): boolean {
    return this.#dropped.has(path);
  }

  /** Removes the copy of a dropped file. Any other file stays. */
  async discard(path: string): Promise<void> {
    if (this.#dropped.delete(path)) await rm(dirname(path), { recursive: true, force: true, maxRetries: 5 });
  }

  async close(): Promise<void> {
    await Promise.all([...this.#jobs.keys()].map((id) => this.end(id)));
    await Promise.all([...this.#dropped].map((path) => this.discard(path)));
  }
}
