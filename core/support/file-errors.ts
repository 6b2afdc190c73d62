import { UserError } from './errors.ts';
import { label, translate } from './i18n.ts';

const REASONS: Readonly<Partial<Record<string, string>>> = {
  ENOENT: label('there is no such file or folder'),
  ENOTDIR: label('a part of this path is not a folder'),
  EISDIR: label('this is a folder, where a file is needed'),
  EEXIST: label('a file of this name is in the way'),
  EACCES: label('permission is denied; the file or its folder may be read-only'),
  EPERM: label('permission is denied; the file may be read-only, or open in another program'),
  EBUSY: label('the file is open in another program'),
  EROFS: label('the disk is read-only'),
  ENOSPC: label('the disk is full'),
  EDQUOT: label('the disk quota is used up'),
  EFBIG: label('the file is larger than the disk or the system allows'),
  ENAMETOOLONG: label('the name is too long'),
  EIO: label('the disk reported an error'),
};

/** The fault as the user should see it, if it is bad input or a refusal by the operating system. */
export function asUserError(error: unknown): UserError | undefined {
  if (error instanceof UserError) return error;
  if (!(error instanceof Error && 'syscall' in error)) return undefined;
  const { code = '', path, message } = error as NodeJS.ErrnoException;
  const reason = REASONS[code];
  if (reason === undefined || path === undefined) return new UserError(message);
  return new UserError(translate(reason), { file: path });
}
