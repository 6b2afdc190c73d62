import { isUtf8 } from 'node:buffer';
import { type Place, UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'shift_jis';

export interface Signature {
  /** `utf-8` stands for any encoding that keeps ASCII as it is. */
  readonly encoding: Exclude<Encoding, 'shift_jis'>;
  /** The length of the byte-order mark. */
  readonly markLength: number;
}

/** Tells the encoding from a file's first bytes: by its mark, or by the zeros that UTF-16 puts beside ASCII. */
export function signatureOf(head: Uint8Array): Signature {
  const [a, b, c, d] = head;
  if (a === 0xef && b === 0xbb && c === 0xbf) return { encoding: 'utf-8', markLength: 3 };
  if (a === 0xff && b === 0xfe) return { encoding: 'utf-16le', markLength: 2 };
  if (a === 0xfe && b === 0xff) return { encoding: 'utf-16be', markLength: 2 };
  if (a > 0 && b === 0 && (c > 0 || d > 0)) return { encoding: 'utf-16le', markLength: 0 };
  if (a === 0 && b > 0 && (c > 0 || d > 0)) return { encoding: 'utf-16be', markLength: 0 };
  return { encoding: 'utf-8', markLength: 0 };
}

/** Ctrl-Z, with which old Windows editors end a file. */
export const END_OF_FILE_MARK = 0x1a;

/** Whether a character is a control code that no text file holds. */
export function isBinary(code: number): boolean {
  return code < 32 && (code < 9 || code > 13) && code !== END_OF_FILE_MARK;
}

export function notText(place: Place): UserError {
  return new UserError(t`the file holds binary data where text is expected`, place);
}

/** Text from bytes that carry no mark: UTF-8 where they are valid as that, else Shift_JIS. */
export function decodeUnmarked(bytes: Buffer): string {
  return isUtf8(bytes) ? bytes.toString('utf8') : new TextDecoder('shift_jis').decode(bytes);
}
