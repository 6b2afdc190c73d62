import { dirname } from 'node:path';
import type { Place } from '../../../support/errors.ts';
import type { InputFile } from '../../text/input-file.ts';
import { readTextDocument, type TextDocument } from '../../text/text-document.ts';
import { Header } from '../syntax/header.ts';
import { locateFile, refuseCycle } from '../syntax/locate-file.ts';
import { meaningfulLines } from '../syntax/meaningful-lines.ts';
import { dataBeforeKeyword, parseRow, type Row } from '../syntax/row.ts';

/** A keyword and the rows under it. */
export interface Block {
  readonly header: Header;
  readonly rows: readonly Row[];
}

/** A `.cnt` as it is written, whether or not Kumiki can solve what it says. */
export interface Deck {
  /** The main file's name. */
  readonly file: string;
  /** The main file and those that it includes, by the names that places use. Each writes back byte for byte. */
  readonly documents: ReadonlyMap<string, TextDocument>;
  /** Up to `!END`, with included files in their places. */
  readonly blocks: readonly Block[];
  /** Where `!END` stands, if it does. */
  readonly end?: Place;
  /** The keywords after `!END`, which have no effect. */
  readonly afterEnd: readonly Header[];
}

export function readDeck(main: InputFile, folder = dirname(main.path), load = readTextDocument): Deck {
  const documents = new Map<string, TextDocument>();
  const blocks: { header: Header; rows: Row[] }[] = [];
  const afterEnd: Header[] = [];
  let end: Place | undefined;

  function read(file: InputFile, including: readonly InputFile[]): void {
    refuseCycle(file, including);
    const document = load(file);
    documents.set(file.name, document);
    for (const line of meaningfulLines(document, file.name)) {
      if (!(line instanceof Header)) {
        if (end) continue;
        const row = parseRow(line.text, line.place);
        if (row.fields.length === 0) continue;
        if (blocks.length === 0) throw dataBeforeKeyword(row.place);
        blocks[blocks.length - 1].rows.push(row);
      } else if (end) afterEnd.push(line);
      else if (line.keyword === 'END') end = line.place;
      else if (line.keyword === 'INCLUDE') {
        const included = locateFile(line.required('INPUT'), folder, line.place, [folder, dirname(file.path)]);
        read(included, [...including, file]);
      } else blocks.push({ header: line, rows: [] });
    }
  }

  read(main, []);
  return { file: main.name, documents, blocks, end, afterEnd };
}
