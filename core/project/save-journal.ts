// The record of a save that is under way. It is also the lock that keeps two saves apart.
import {
  closeSync,
  existsSync,
  fsyncSync,
  openSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';

const JOURNAL_FILE = '.kumiki-save';
const WAIT_MILLISECONDS = 10_000;
const POLL_MILLISECONDS = 25;
/** No save takes this long, so by then a running process with the owner's id is another one. */
const ABANDONED_MILLISECONDS = 300_000;
/** A journal is empty for a moment after it is made. */
const EMPTY_MILLISECONDS = 500;

/** `replace` is the commit: from there on the save is finished by whoever finds it. */
export type SaveStage = 'stage' | 'replace' | 'undo';

export interface JournalFile {
  /** From the folder. */
  readonly name: string;
  /** Size and time of the file that is to be replaced; empty if there is none. */
  readonly stamp: string;
}

interface Head {
  readonly host: string;
  readonly pid: number;
  readonly threadId: number;
  readonly files: readonly JournalFile[];
}

export interface Journal {
  readonly stage: SaveStage;
  readonly files: readonly JournalFile[];
}

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

function writeLine(folder: string, flags: 'wx' | 'a', line: string): void {
  const descriptor = openSync(join(folder, JOURNAL_FILE), flags);
  try {
    writeFileSync(descriptor, `${line}\n`);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** False if another save came first. */
export function beginJournal(folder: string, files: readonly JournalFile[]): boolean {
  const head: Head = { host: hostname(), pid: process.pid, threadId, files };
  try {
    writeLine(folder, 'wx', JSON.stringify(head));
    return true;
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST') return false;
    if (syscall !== 'open') endJournal(folder);
    throw Object.assign(error as Error, { path: folder });
  }
}

export function enterStage(folder: string, stage: SaveStage): void {
  writeLine(folder, 'a', stage);
}

export function endJournal(folder: string): void {
  rmSync(join(folder, JOURNAL_FILE), { force: true });
}

function parseHead(line: string): Head | undefined {
  try {
    const head = JSON.parse(line) as Head;
    return head.pid > 0 && head.files.every(({ name }) => typeof name === 'string') ? head : undefined;
  } catch {
    return undefined;
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function isAtWork(owner: Head | undefined, age: number): boolean {
  if (!owner) return age < EMPTY_MILLISECONDS;
  if (age > ABANDONED_MILLISECONDS) return false;
  if (owner.host !== hostname()) return true;
  return owner.pid === process.pid ? owner.threadId !== threadId : isRunning(owner.pid);
}

/** The journal of a save that was cut short, if there is one. Waits for a save that is still running. */
export function abandonedJournal(folder: string): Journal | undefined {
  const path = join(folder, JOURNAL_FILE);
  for (let waited = 0; existsSync(path); waited += POLL_MILLISECONDS) {
    try {
      const [first, ...stages] = readFileSync(path, 'utf8').split('\n');
      const head = parseHead(first);
      if (!isAtWork(head, Math.abs(Date.now() - statSync(path).mtimeMs))) {
        const stage = stages.findLast((line) => line === 'replace' || line === 'undo') ?? 'stage';
        return { stage, files: head?.files ?? [] };
      }
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    }
    if (waited > WAIT_MILLISECONDS)
      throw new UserError(t`another program is saving this folder; try again in a moment`, { file: folder });
    pause(POLL_MILLISECONDS);
  }
  return undefined;
}
