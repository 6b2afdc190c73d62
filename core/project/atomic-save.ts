// Saves several files as one: stage each beside its target, commit in the journal, then rename them into place.
// Every step of recovery needs a companion file beside its target, so a forged journal cannot reach other files.
import {
  accessSync,
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  fchmodSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { FileWriter } from '../formats/text/file-writer.ts';
import { asUserError } from '../support/file-errors.ts';
import { t } from '../support/i18n.ts';
import type { Reporter } from '../support/reporter.ts';
import { abandonedJournal, beginJournal, endJournal, enterStage, pause } from './save-journal.ts';

/** The new content. */
const NEW = '.kumiki-new';
/** The old content, or an empty mark that there was none. */
const OLD = '.kumiki-old';
const NONE = '.kumiki-none';

/** Windows refuses to rename over a file that a virus scanner or an indexer has open, mostly for a moment. */
const BUSY_CODES = ['EPERM', 'EACCES', 'EBUSY'];
const RETRY_MILLISECONDS = [10, 30, 100, 300, 600];

export interface FileToSave {
  /** Its path from the folder. */
  readonly name: string;
  readonly write: (writer: FileWriter) => void;
}

/** Changes whenever the file does; empty if there is no file. */
export function stampOf(path: string): string {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats ? `${stats.size} ${stats.mtimeNs}` : '';
}

/** Has a refusal by the system name the user's file, rather than a temporary one or none. */
function onFile(path: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (error instanceof Error && 'syscall' in error) Object.assign(error, { path });
    throw error;
  }
}

function renamePatiently(from: string, to: string): void {
  for (const delay of RETRY_MILLISECONDS) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!BUSY_CODES.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      pause(delay);
    }
  }
  onFile(to, () => renameSync(from, to));
}

/** Makes new names last through a power cut. Windows and some network disks neither need nor allow it. */
function syncFolders(paths: readonly string[]): void {
  for (const folder of new Set(paths.map((path) => dirname(path)))) {
    let descriptor: number | undefined;
    try {
      fsyncSync((descriptor = openSync(folder, 'r')));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EIO') throw error;
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }
}

function keepOld(path: string): void {
  try {
    linkSync(path, path + OLD);
  } catch {
    // FAT and many network disks have no hard links.
    copyFileSync(path, path + OLD, constants.COPYFILE_EXCL);
  }
}

function stage(path: string, write: FileToSave['write']): void {
  const before = statSync(path, { throwIfNoEntry: false });
  // A rename would replace even a read-only file.
  if (before) accessSync(path, constants.W_OK);
  mkdirSync(dirname(path), { recursive: true });
  removeCompanions(path);
  const descriptor = openSync(path + NEW, 'wx');
  try {
    if (before) fchmodSync(descriptor, before.mode);
    const writer = new FileWriter(descriptor);
    write(writer);
    writer.flush();
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  if (before) keepOld(path);
  else closeSync(openSync(path + NONE, 'wx'));
}

function replace(paths: readonly string[]): void {
  for (const path of paths) if (existsSync(path + NEW)) renamePatiently(path + NEW, path);
  syncFolders(paths);
}

function undo(paths: readonly string[]): void {
  for (const path of paths.filter((path) => !existsSync(path + NEW))) {
    if (existsSync(path + OLD)) renamePatiently(path + OLD, path);
    else if (existsSync(path + NONE)) rmSync(path, { force: true });
  }
  syncFolders(paths);
}

/** The new content goes last: while it is there, `undo` knows that the target was never touched. */
function removeCompanions(path: string): void {
  for (const suffix of [OLD, NONE, NEW]) rmSync(path + suffix, { force: true });
}

function tidy(folder: string, paths: readonly string[]): void {
  paths.forEach(removeCompanions);
  endJournal(folder);
}

/** Finishes or takes back a save that was cut short, so that the files are all old or all new. */
export function recoverSave(folder: string, reporter?: Reporter): void {
  const journal = abandonedJournal(folder);
  if (!journal) return;
  const root = realpathSync(folder);
  const paths = journal.files.map(({ name }) => resolve(root, name));
  if (journal.stage === 'replace') {
    journal.files.forEach(({ name, stamp }, k) => {
      if (!existsSync(paths[k] + NEW) || [stamp, ''].includes(stampOf(paths[k]))) return;
      const kept = `${name}.${Date.now()}.kept`;
      copyFileSync(paths[k], resolve(root, kept), constants.COPYFILE_EXCL);
      reporter?.warn(t`${name} was changed after a save was cut short; that version is kept as ${kept}`);
    });
    replace(paths);
    reporter?.info(t`a save that was cut short has been finished`);
  } else {
    if (journal.stage === 'undo') undo(paths);
    reporter?.warn(t`a save was cut short; the files are as they were before it`);
  }
  tidy(root, paths);
}

function save(root: string, files: readonly FileToSave[], check?: () => void): void {
  // A symbolic link stays a link, and the file behind it is saved.
  const paths = files
    .map(({ name }) => resolve(root, name))
    .map((path) => (existsSync(path) ? realpathSync(path) : path));
  const begin = (): boolean =>
    beginJournal(
      root,
      paths.map((path) => ({ name: relative(root, path), stamp: stampOf(path) })),
    );
  do recoverSave(root);
  while (!begin());

  try {
    check?.();
    files.forEach(({ write }, k) => onFile(paths[k], () => stage(paths[k], write)));
    syncFolders(paths);
  } catch (error) {
    tidy(root, paths);
    throw error;
  }
  try {
    enterStage(root, 'replace');
    replace(paths);
  } catch (error) {
    // If this fails too, the journal stays, and whoever opens the folder next settles it.
    enterStage(root, 'undo');
    undo(paths);
    tidy(root, paths);
    throw error;
  }
  tidy(root, paths);
}

/**
 * Replaces all of the files or none. `check` runs once no other save can, and stops this one by throwing.
 * The folder must exist.
 */
export function saveFiles(folder: string, files: readonly FileToSave[], check?: () => void): void {
  try {
    save(realpathSync(folder), files, check);
  } catch (error) {
    throw asUserError(error) ?? error;
  }
}
