import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { END_OF_FILE_MARK, isBinary, signatureOf } from '../text/encoding.ts';

const JAPANESE = 'shift_jis';
const WESTERN = 'windows-1252';
const REPLACEMENT = '\ufffd';

/** Tells the two code pages apart, and stops where the bytes are plausible in both. */
function codePageOf(bytes: Buffer, file: string): string {
  const raw = bytes.toString('latin1');
  // The m³ of a density's unit, which Shift_JIS cannot spell.
  if (/m ?\xb3/.test(raw) || iconv.decode(bytes, JAPANESE).includes(REPLACEMENT)) return WESTERN;
  // Kana and the common kanji start with bytes that Western text hardly puts side by side with others.
  if (/(?:[\x81-\x9f][\x40-\xfc]){2}|[\x81-\x83\x88-\x90][\x40-\xfc]/.test(raw)) return JAPANESE;
  const lines = raw.split(/\r\n?|\n/);
  const index = lines.findIndex((line) => /[\x80-\xff]/.test(line));
  const word = Buffer.from(/[^,;\t]*[\x80-\xff][^,;\t]*/.exec(lines[index])?.[0] ?? '', 'latin1');
  const [japanese, western] = [JAPANESE, WESTERN].map((encoding) => iconv.decode(word, encoding));
  throw new UserError(
    t`this may read "${japanese}" or "${western}"; name the encoding (--encoding ${JAPANESE} or ${WESTERN}), or save the file as UTF-8`,
    { file, line: index + 1 },
  );
}

/** The text of a file as a spreadsheet saved it, with plain line feeds. A byte-order mark overrules `encoding`. */
export function decodeSpreadsheet(
  bytes: Buffer,
  file: string,
  reporter: Reporter,
  encoding?: string,
): string {
  if (encoding !== undefined && !iconv.encodingExists(encoding))
    throw new UserError(t`unknown encoding ${String(encoding)}`);
  if (/^(504b0304|d0cf11e0)/.test(bytes.toString('hex', 0, 4)))
    throw new UserError(t`this is a workbook or an archive; save the sheet as CSV`, { file });
  const signature = signatureOf(bytes);
  const isMarked = signature.markLength > 0 || signature.encoding !== 'utf-8';
  let used: string | undefined = isMarked ? signature.encoding : encoding;
  if (used === undefined && !isUtf8(bytes)) {
    used = codePageOf(bytes, file);
    reporter.info(t`${file} is not UTF-8, and is read as ${used}.`);
  }
  used ??= 'utf-8';
  const lines = iconv.decode(bytes, used).split(/\r*\n|\r/);
  const faulty = lines.findIndex(
    (line) => line.includes(REPLACEMENT) || [...line].some((letter) => isBinary(letter.charCodeAt(0))),
  );
  if (faulty >= 0) throw new UserError(t`this line is not text in ${used}`, { file, line: faulty + 1 });
  return lines.join('\n').replaceAll(String.fromCharCode(END_OF_FILE_MARK), '');
}
