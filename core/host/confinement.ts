// A deck may name any file, to read or to write, and a folder may hold links. The threads that work for the window
// are therefore confined where all readers and writers meet: at the functions that they import from `node:fs`.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import { installedPath } from '../support/installation.ts';

/** The guarded functions, each with the number of its leading arguments that are paths. */
const GUARDED = {
  open: 1,
  readFile: 1,
  writeFile: 1,
  appendFile: 1,
  truncate: 1,
  readdir: 1,
  mkdir: 1,
  rm: 1,
  rmdir: 1,
  unlink: 1,
  rename: 2,
  copyFile: 2,
  cp: 2,
  createReadStream: 1,
  createWriteStream: 1,
};

let isLifted = false;
let chosenFile: string | undefined;

function isLink(path: string): boolean {
  try {
    return fs.lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

/** Where a path leads, though its end may not exist yet; `undefined` for a link that leads nowhere. */
function realPath(path: string): string | undefined {
  try {
    return fs.realpathSync.native(path);
  } catch {
    if (dirname(path) === path || isLink(path)) return undefined;
    const parent = realPath(dirname(path));
    return parent && join(parent, basename(path));
  }
}

/** Whether a path, with its links followed, leads into a folder. */
export function leadsInto(folder: string, path: string): boolean {
  const [root, real] = [realPath(folder), realPath(path)];
  if (root === undefined || real === undefined) return false;
  const way = relative(root, real);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

function check(folder: string, name: string, target: unknown): void {
  if (isLifted || typeof target === 'number') return;
  const path = target instanceof URL ? fileURLToPath(target) : String(target);
  if (leadsInto(folder, path) || path === chosenFile) return;
  // Kumiki's own kernels and resources.
  if (name === 'readFile' && ['dist', 'resources'].some((own) => leadsInto(installedPath(own), path))) return;
  const refusal = new UserError(t`this leads out of the opened folder, so the workbench does not use it`, {
    file: path,
  });
  // A reader that words its own message quotes the code.
  throw Object.assign(refusal, { code: t`it is outside the opened folder` });
}

/** Keeps this thread to one folder from now on. The command line is never confined. */
export function confineFilesTo(folder: string): void {
  const restorers: (() => void)[] = [];
  for (const module of [fs, fs.promises]) {
    for (const [name, pathCount] of Object.entries(GUARDED)) {
      for (const key of [name, `${name}Sync`].filter((key) => key in module)) {
        const original = Reflect.get(module, key) as (...parameters: unknown[]) => unknown;
        Reflect.set(module, key, (...parameters: unknown[]) => {
          for (const target of parameters.slice(0, pathCount)) check(folder, name, target);
          return original(...parameters);
        });
        restorers.push(() => Reflect.set(module, key, original));
      }
    }
  }
  syncBuiltinESMExports();
  // Named imports keep the guards. The module objects get the originals back, for Node loads packages with them.
  for (const restore of restorers) restore();
}

/** Runs synchronous work on files that Kumiki itself chose, such as those in the user's data folder. */
export function unconfined<Result>(work: () => Result): Result {
  const wasLifted = isLifted;
  isLifted = true;
  try {
    return work();
  } finally {
    isLifted = wasLifted;
  }
}

/** Runs synchronous work that may also use one file that the user chose; but none that this file names. */
export function withChosenFile<Result>(path: string, work: () => Result): Result {
  chosenFile = path;
  try {
    return work();
  } finally {
    chosenFile = undefined;
  }
}
