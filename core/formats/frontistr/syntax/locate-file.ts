import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { type Place, UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { Reporter } from '../../../support/reporter.ts';
import type { InputFile } from '../../text/input-file.ts';

/** The path itself, or the only file beside it that differs in letter case alone, as Windows would find it. */
function inAnyCase(path: string): string | undefined {
  if (existsSync(path)) return path;
  try {
    const wanted = basename(path).toUpperCase();
    const matches = readdirSync(dirname(path)).filter((name) => name.toUpperCase() === wanted);
    return matches.length === 1 ? join(dirname(path), matches[0]) : undefined;
  } catch {
    return undefined;
  }
}

/** A file that a deck names, from the first of `bases` that has it. Messages call it by its path from `folder`. */
export function locateFile(name: string, folder: string, namedAt?: Place, bases = [folder]): InputFile {
  const candidates = bases.map((base) => resolve(base, name.replaceAll('\\', '/')));
  const path = candidates.map(inAnyCase).find((found) => found !== undefined) ?? candidates[0];
  return {
    path,
    name: isAbsolute(name) ? name : relative(folder, path).replaceAll('\\', '/') || name,
    namedAt,
  };
}

/** Stops at a file that is being read already, under whatever name. */
export function refuseCycle(file: InputFile, beingRead: readonly InputFile[]): void {
  if (!existsSync(file.path)) return;
  const real = realpathSync(file.path);
  const first = beingRead.findIndex(({ path }) => realpathSync(path) === real);
  if (first < 0) return;
  const chain = [...beingRead.slice(first), file].map(({ name }) => name).join(' > ');
  throw new UserError(t`the file ${file.name} includes itself (${chain})`, file.namedAt);
}

export function warnOfAbruptEnd(place: Place, reporter: Reporter): void {
  reporter.warn(t`the file ends with neither !END nor a line break; it may have been cut short`, place);
}

export function warnOfIncludedEnd(place: Place, reporter: Reporter): void {
  reporter.warn(t`!END in an included file also ends the file that includes it`, place);
}
