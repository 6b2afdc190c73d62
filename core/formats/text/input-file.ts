import { closeSync, fstatSync, openSync } from 'node:fs';
import { type Place, UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';

export interface InputFile {
  readonly path: string;
  /** What messages call it. */
  readonly name: string;
  /** The line that refers to it, which is at fault if it is missing. */
  readonly namedAt?: Place;
  /** What a `ByteSource` reads in place of the disk. */
  readonly content?: Buffer;
}

/** Opens a file for reading, and returns its descriptor. */
export function openInput({ path, name, namedAt }: InputFile): number {
  let descriptor: number;
  try {
    descriptor = openSync(path, 'r');
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') throw new UserError(t`the file ${name} does not exist`, namedAt);
    throw new UserError(t`the file ${name} cannot be read (${code})`, namedAt);
  }
  if (!fstatSync(descriptor).isDirectory()) return descriptor;
  closeSync(descriptor);
  throw new UserError(t`${name} is a folder, where a file is expected`, namedAt);
}
