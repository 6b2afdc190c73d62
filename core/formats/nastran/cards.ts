import { basename, dirname } from 'node:path';
import type { Cursor } from '../../mesh/place-log.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { locateFile, refuseCycle } from '../frontistr/syntax/locate-file.ts';
import { excerpt, MAX_ID, notAnId, notANumber } from '../text/field-scanner.ts';
import type { InputFile } from '../text/input-file.ts';
import { LineReader } from '../text/line-reader.ts';

/** An entry with its continuations. Field 0 is the first after the name; continuation marks are left out. */
export interface Card {
  readonly name: string;
  readonly fields: string[];
  readonly place: Cursor;
}

/** An empty field or a zero is `fallback`, if that is given. */
export function idAt({ fields, place }: Card, field: number, fallback?: number): number {
  const text = fields[field] ?? '';
  if (fallback !== undefined && /^0*$/.test(text)) return fallback;
  const id = /^\+?\d+$/.test(text) ? Number(text) : 0;
  if (id < 1 || id > MAX_ID) throw notAnId(text, place);
  return id;
}

/** An empty field is 0. The exponent's letter may be missing, as in `1.+7`. */
export function realAt({ fields, place }: Card, field: number): number {
  const text = (fields[field] ?? '').replaceAll(' ', '');
  if (text === '') return 0;
  const [, mantissa, exponent = '0'] =
    /^([-+]?(?:\d+\.?\d*|\.\d+))(?:(?:[ED]|(?=[-+]))([-+]?\d+))?$/i.exec(text) ?? [];
  const value = Number(`${mantissa}e${exponent}`);
  if (!Number.isFinite(value)) throw notANumber(text, place);
  return value;
}

function* linesOf(
  files: readonly InputFile[],
  onProgress?: (fraction: number) => void,
): Generator<[string, LineReader]> {
  const file = files[files.length - 1];
  const reader = new LineReader(file, { onProgress });
  try {
    while (reader.next()) {
      const text = reader.text();
      if (!/^\s*INCLUDE\b/i.test(text)) {
        yield [text, reader];
        continue;
      }
      const { place } = reader;
      let name = text.replace(/^\s*INCLUDE[\s,]*/i, '').trim();
      while (/^'[^']*$/.test(name) && reader.next()) name += reader.text().trim();
      name = /^(['"])(.*?)\1/.exec(name)?.[2] ?? name.replace(/\s*\$.*/, '');
      const folder = dirname(files[0].path);
      const included = locateFile(name, folder, place, [folder, dirname(file.path)]);
      refuseCycle(included, files);
      yield* linesOf([...files, included]);
    }
  } finally {
    reader.close();
  }
}

/** The first field of a line, and its eight data fields, or four if they are large. */
function splitLine(text: string): [string, string[]] {
  if (text.slice(0, 72).includes(',')) {
    const [head, ...fields] = text.split(',').map((field) => field.trim());
    const count = head.includes('*') ? 4 : 8;
    if (fields.length === count + 1 && !/^-?[\d.]+$/.test(fields[count])) fields.pop();
    else if (/^[+*]([A-Z].*)?$/i.test(fields[fields.length - 1])) fields.pop();
    while (fields.length < count) fields.push('');
    return [head, fields];
  }
  const line = text
    .split('\t')
    .reduce((done, piece) => done.padEnd(8 * (Math.floor(done.length / 8) + 1)) + piece);
  const head = line.slice(0, 8).trim();
  const width = head.includes('*') ? 16 : 8;
  const fields: string[] = [];
  for (let column = 8; column < 72; column += width) fields.push(line.slice(column, column + width).trim());
  return [head, fields];
}

const BEGIN_BULK = /^\s*BEGIN\s+BULK/i;

function hasControlSection(file: InputFile): boolean {
  for (const [text] of linesOf([file])) {
    if (BEGIN_BULK.test(text)) return true;
    if (/^GRID\*?[\s,]+\d/i.test(text)) return false;
  }
  return false;
}

/** Hands over each card and each comment of the bulk data. Returns where that ends. */
export function readCards(
  path: string,
  reporter: Reporter,
  onCard: (card: Card) => void,
  onComment: (text: string) => void,
): Cursor {
  const file = { path, name: basename(path) };
  const needsEnd = hasControlSection(file);
  let inBulk = !needsEnd;
  let isCut = false;
  let card: Card | undefined;
  let place: Cursor = { file: file.name, line: 1 };
  for (const [line, reader] of linesOf([file], (fraction) => reporter.progress(fraction))) {
    place = { file: reader.file, line: reader.line };
    const [text] = line.split('$', 1);
    isCut = !reader.terminated && text.trim() !== '';
    if (text.trim() === '' || /^(#|\/\/)/.test(text)) onComment(line);
    else if (BEGIN_BULK.test(text)) inBulk = true;
    else if (/^\s*ENDDATA/i.test(text)) {
      if (card) onCard(card);
      return place;
    } else if (inBulk) {
      const [head, fields] = splitLine(text);
      if (card && /^([+*]|$)/.test(head)) {
        card.fields.push(...fields);
        continue;
      }
      if (card) onCard(card);
      if (/^BEGIN/i.test(head) || !/^[A-Z][A-Z\d_]*\s*\*?$/i.test(head))
        throw new UserError(t`"${excerpt(text.trim())}" is not a bulk data card that Kumiki can read`, place);
      card = { name: head.replace('*', '').trim().toUpperCase(), fields, place };
    }
  }
  // A whole deck must end with ENDDATA. A file of bulk data alone, made to be included, need not.
  if (needsEnd) throw new UserError(t`the file ends without ENDDATA; it may have been cut short`, place);
  if (isCut) reporter.warn(t`the file ends without ENDDATA; it may have been cut short`, place);
  if (card) onCard(card);
  return place;
}
