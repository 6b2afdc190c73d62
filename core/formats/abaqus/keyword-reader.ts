import { basename, dirname } from 'node:path';
import { type Place, UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { locateFile, refuseCycle } from '../frontistr/syntax/locate-file.ts';
import { parseDecimalText } from '../text/decimal.ts';
import { FieldScanner, notANumber } from '../text/field-scanner.ts';
import type { InputFile } from '../text/input-file.ts';
import { LineReader } from '../text/line-reader.ts';

const STAR = 42;
const SPACE = 32;
const COMMA = 44;

export interface Keyword {
  /** In upper case and without blanks, like the keys of the parameters. */
  readonly name: string;
  /** As messages show it. */
  readonly title: string;
  readonly parameters: ReadonlyMap<string, string>;
  readonly place: Place;
}

export interface Row {
  readonly fields: readonly string[];
  readonly place: Place;
}

/** Parts a line at the commas outside quotes, and takes the quotes off. */
function splitFields(text: string): string[] {
  const fields = [''];
  text.split('"').forEach((piece, k) => {
    const [first, ...others] = k % 2 === 1 ? [piece] : piece.split(',');
    fields[fields.length - 1] += first;
    for (const other of others) fields.push(other);
  });
  while (fields.length > 1 && fields[fields.length - 1].trim() === '') fields.pop();
  return fields.map((field) => field.trim());
}

export function squeeze(word: string): string {
  return word.replace(/\s/g, '').toUpperCase();
}

function parseKeyword(text: string, place: Place): Keyword {
  const [title, ...fields] = splitFields(text);
  const parameters = new Map<string, string>();
  for (const field of fields.filter(Boolean)) {
    const [key, ...value] = field.split('=');
    parameters.set(squeeze(key), value.join('=').trim());
  }
  return { name: squeeze(title).slice(1), title: title.toUpperCase(), parameters, place };
}

export function required({ parameters, title, place }: Keyword, key: string): string {
  const value = parameters.get(key);
  if (!value) throw new UserError(t`${title} lacks the parameter ${key}`, place);
  return value;
}

export function numberAt({ fields, place }: Row, column: number, fallback?: number): number {
  const text = fields[column] ?? '';
  if (text === '' && fallback !== undefined) return fallback;
  const value = parseDecimalText(text.replace(/\s/g, ''));
  if (Number.isNaN(value)) throw notANumber(text, place);
  return value;
}

/** Streams keywords and their data lines, through comments and included files. */
export class KeywordReader {
  /** Of the file that holds the current line. */
  scanner: FieldScanner;
  readonly #open: { readonly file: InputFile; readonly scanner: FieldScanner }[] = [];
  readonly #folder: string;
  readonly #reporter: Reporter;
  /** A keyword or a data line that has been seen, but not yet handed out. */
  #keywordAhead?: Keyword;
  #dataAhead = false;

  constructor(path: string, reporter: Reporter) {
    this.#folder = dirname(path);
    this.#reporter = reporter;
    this.scanner = this.#enter({ path, name: basename(path) });
  }

  get place(): Place {
    return this.scanner.reader.place;
  }

  /** Passes over whatever data lines have not been read. */
  nextKeyword(): Keyword | undefined {
    while (this.nextData());
    const keyword = this.#keywordAhead;
    this.#keywordAhead = undefined;
    if (!keyword) return undefined;
    const input = keyword.parameters.get('INPUT');
    // The file of a submodel holds results, not data lines.
    if (input && keyword.name !== 'SUBMODEL') this.#include(input, keyword.place);
    return keyword;
  }

  /** Puts the scanner at the start of the keyword's next data line, if there is one. */
  nextData(): boolean {
    while (!this.#keywordAhead) {
      if (!this.#dataAhead && !this.#nextLine()) return false;
      this.#dataAhead = false;
      if (this.#firstByte() !== STAR) {
        this.scanner.begin();
        return true;
      }
      const keyword = this.#readKeyword();
      if (keyword.name === 'INCLUDE') this.#include(required(keyword, 'INPUT'), keyword.place);
      else this.#keywordAhead = keyword;
    }
    return false;
  }

  /** The current data line as text. */
  row(): Row {
    return { fields: splitFields(this.scanner.reader.text()), place: this.place };
  }

  rows(): Row[] {
    const rows: Row[] = [];
    while (this.nextData()) rows.push(this.row());
    return rows;
  }

  close(): void {
    for (const { scanner } of this.#open.splice(0)) scanner.reader.close();
  }

  #readKeyword(): Keyword {
    const { place } = this;
    let text = this.scanner.reader.text().trim();
    // A comma at the end is often idle, so the next line must look like parameters to continue this one.
    while (text.endsWith(',') && !/^\*\s*INCLUDE|INPUT\s*=/i.test(text) && this.#nextLine()) {
      const next = this.scanner.reader.text().trim();
      this.#dataAhead = !/^([a-z][^"]*=|(generate|internal|unsorted|nlgeom)\s*(,|$))/i.test(next);
      if (this.#dataAhead) break;
      text += next;
    }
    return parseKeyword(text, place);
  }

  /** The first byte of the line that is neither blank nor a comma; 0 for an empty line or a comment. */
  #firstByte(): number {
    const { bytes, start, end } = this.scanner.reader;
    let at = start;
    while (at < end && (bytes[at] <= SPACE || bytes[at] === COMMA)) at++;
    return at === end || (bytes[at] === STAR && at + 1 < end && bytes[at + 1] === STAR) ? 0 : bytes[at];
  }

  #nextLine(): boolean {
    for (;;) {
      const { reader } = this.scanner;
      while (reader.next()) {
        const first = this.#firstByte();
        if (first === 0) continue;
        if (!reader.terminated && first !== STAR)
          this.#reporter.warn(
            t`the last line has no line break; the file may have been cut short`,
            this.place,
          );
        return true;
      }
      if (this.#open.length <= 1) return false;
      this.#open.pop()?.scanner.reader.close();
      this.scanner = this.#open[this.#open.length - 1].scanner;
    }
  }

  #include(name: string, place: Place): void {
    const files = this.#open.map(({ file }) => file);
    const file = locateFile(name, this.#folder, place, [this.#folder, dirname(files[files.length - 1].path)]);
    refuseCycle(file, files);
    this.scanner = this.#enter(file);
  }

  #enter(file: InputFile): FieldScanner {
    const onProgress = (fraction: number): void => this.#reporter.progress(fraction);
    const scanner = new FieldScanner(new LineReader(file, this.#open.length === 0 ? { onProgress } : {}));
    this.#open.push({ file, scanner });
    return scanner;
  }
}
