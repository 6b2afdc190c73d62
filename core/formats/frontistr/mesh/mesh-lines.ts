import { dirname } from 'node:path';
import type { Place } from '../../../support/errors.ts';
import type { Reporter } from '../../../support/reporter.ts';
import { FieldScanner } from '../../text/field-scanner.ts';
import type { InputFile } from '../../text/input-file.ts';
import { LineReader } from '../../text/line-reader.ts';
import { Header } from '../syntax/header.ts';
import { locateFile, refuseCycle } from '../syntax/locate-file.ts';
import { dataBeforeKeyword, parseRow, type Row } from '../syntax/row.ts';

const SPACE = 32;
const BANG = 33;
const HASH = 35;

/** Gives a file its content. `keyword` is the one to which its first rows belong, if it is included. */
export type SupplyFile = (file: InputFile, keyword?: string) => InputFile;

/** The lines of a mesh file and of the files that it includes, without comments, as keywords and their rows. */
export class MeshLines {
  /** On the current row. Another object once the lines come from another file. */
  fields: FieldScanner;
  /** The main file's last line, if that has no line break. */
  abruptEnd?: Place;

  readonly #folder: string;
  readonly #open: { readonly file: InputFile; readonly fields: FieldScanner }[];
  /** The keyword at which the rows ran out. */
  #header?: Header;
  #rowPutBack = false;
  readonly #supply: SupplyFile;
  #keyword?: string;

  constructor(file: InputFile, folder: string, reporter: Reporter, supply: SupplyFile = (same) => same) {
    this.#supply = supply;
    this.#folder = folder;
    this.fields = new FieldScanner(
      new LineReader(supply(file), { onProgress: (share) => reporter.progress(share) }),
    );
    this.#open = [{ file, fields: this.fields }];
  }

  get inIncludedFile(): boolean {
    return this.#open.length > 1;
  }

  nextHeader(): Header | undefined {
    if (this.nextRow()) throw dataBeforeKeyword(this.fields.reader.place);
    const header = this.#header;
    this.#header = undefined;
    this.#keyword = header?.keyword;
    return header;
  }

  /** Moves to the next row of the current keyword, if it has one. */
  nextRow(): boolean {
    if (this.#rowPutBack) {
      this.#rowPutBack = false;
      return true;
    }
    while (!this.#header && this.#nextLine()) {
      const { bytes, start, end } = this.fields.reader;
      let mark = start;
      while (mark < end && bytes[mark] !== BANG && bytes[mark] !== HASH) mark++;
      const isKeyword = mark < end && bytes[mark] === BANG && (mark + 1 === end || bytes[mark + 1] !== BANG);
      // A keyword glued to a row has lost its line break: left in the row, it is reported there.
      this.fields.begin(isKeyword && mark > start && bytes[mark - 1] > SPACE ? end : mark);
      if (this.fields.hasMore) return true;
      if (isKeyword) this.#meetHeader();
    }
    return false;
  }

  /** Has `nextRow` give the current row once more. */
  putBack(): void {
    this.#rowPutBack = true;
  }

  /** The remaining rows as words, for keywords that have few. */
  rows(): Row[] {
    const rows: Row[] = [];
    while (this.nextRow()) rows.push(parseRow(this.fields.reader.text(), this.fields.reader.place));
    return rows;
  }

  /** Goes on with the file that `INPUT=` names, and then returns to this one. */
  include(header: Header): void {
    const beingRead = this.#open.map(({ file }) => file);
    const bases = [...beingRead.map(({ path }) => dirname(path)).reverse(), this.#folder];
    const file = locateFile(header.required('INPUT'), this.#folder, header.place, bases);
    refuseCycle(file, beingRead);
    this.fields = new FieldScanner(new LineReader(this.#supply(file, this.#keyword)));
    this.#open.push({ file, fields: this.fields });
  }

  close(): void {
    for (const { fields } of this.#open.splice(0)) fields.reader.close();
  }

  #meetHeader(): void {
    const { reader } = this.fields;
    const header = new Header(reader.text(), reader.place);
    if (header.keyword === '') throw header.strayMark();
    if (header.keyword !== 'INCLUDE') {
      this.#header = header;
      return;
    }
    header.allowOnly(['INPUT']);
    this.include(header);
  }

  #nextLine(): boolean {
    while (!this.fields.reader.next()) {
      const { reader } = this.fields;
      if (!this.inIncludedFile) {
        if (!reader.terminated) this.abruptEnd = reader.place;
        return false;
      }
      reader.close();
      this.#open.pop();
      this.fields = this.#open[this.#open.length - 1].fields;
    }
    return true;
  }
}
