// Changes to the lines of a folder's files, gathered by their present places and then made at once.
import type { Place } from '../../../support/errors.ts';
import type { FileWriter } from '../../text/file-writer.ts';
import type { Block } from '../deck/deck.ts';
import type { Header } from '../syntax/header.ts';
import type { Row } from '../syntax/row.ts';
import { headerLine, type Parameters, rowLine } from '../write/line-text.ts';
import type { Outline } from './mesh-outline.ts';
import { sameCells, withCells, withParameter } from './retype.ts';
import {
  changedLine,
  newLine,
  type Piece,
  type SourceFile,
  type Sources,
  withLineBreak,
  writtenPieces,
} from './source-file.ts';

/** Lines, or what a streaming writer gives; `under` is the keyword of its first rows. */
export type Addition =
  readonly string[] | { readonly write: (writer: FileWriter) => void; readonly under?: string };

interface LineChange {
  readonly before: Addition[];
  readonly after: Addition[];
  readonly retypings: ((text: string) => string)[];
  removed: boolean;
}

const END_OF_FILE = Infinity;

export function lastPlace({ header, rows }: Block): Place {
  return (rows.at(-1) ?? header).place;
}

export function blocksOf({ blocks }: Outline, ...keywords: readonly string[]): Block[] {
  const unspaced = keywords.map((keyword) => keyword.replace(' ', ''));
  return blocks.filter(({ header }) => unspaced.includes(header.keyword.replace(' ', '')));
}

function patched(file: SourceFile, changes: ReadonlyMap<number, LineChange>): SourceFile {
  const lines: Piece[] = [];
  const push = (piece: Piece): void => {
    if (lines.length > 0) lines[lines.length - 1] = withLineBreak(lines[lines.length - 1], file);
    lines.push(piece);
  };
  const add = (addition: Addition): void => {
    if ('write' in addition) writtenPieces(addition.write, file, addition.under).forEach(push);
    else for (const text of addition) push(newLine(text, file));
  };
  let line = 1;
  for (const piece of file.lines) {
    const change = changes.get(line);
    change?.before.forEach(add);
    const text = change?.retypings.reduce((typed, retype) => retype(typed), piece.text) ?? piece.text;
    if (!change?.removed) push(changedLine(piece, text, file));
    change?.after.forEach(add);
    line += piece.runLength ?? 1;
  }
  changes.get(END_OF_FILE)?.before.forEach(add);
  const isSame = lines.length === file.lines.length && lines.every((piece, k) => piece === file.lines[k]);
  return isSame ? file : { ...file, lines };
}

export class Patch {
  readonly #changes = new Map<string, Map<number, LineChange>>();

  /** A place with no line is the end of its file. */
  insertBefore(place: Place, addition: Addition): void {
    this.#at(place).before.push(addition);
  }

  insertAfter(place: Place, addition: Addition): void {
    this.#at(place).after.push(addition);
  }

  /** Before `!END`, or else last in the main file. */
  append({ file, end }: Outline, addition: Addition): void {
    this.insertBefore(end ?? { file }, addition);
  }

  retype(place: Place, retype: (text: string) => string): void {
    this.#at(place).retypings.push(retype);
  }

  remove(place: Place): void {
    this.#at(place).removed = true;
  }

  /** Comments stay. So does a file that `INPUT=` names, unless it also holds other keywords. */
  removeBlock({ header, rows }: Block, { blocks }: Outline): void {
    const input = header.has('INPUT')
      ? rows.find(({ place }) => place.file !== header.place.file)?.place.file
      : undefined;
    const staysIncluded = blocks.some((other) => other.header.place.file === input);
    if (staysIncluded)
      this.retype(header.place, () => headerLine('INCLUDE', { INPUT: header.required('INPUT') }));
    else this.remove(header.place);
    for (const { place } of rows) if (staysIncluded || place.file !== input) this.remove(place);
  }

  /** One that is `undefined` is removed. */
  setParameters({ place }: Header, parameters: Parameters): void {
    for (const [name, value] of Object.entries(parameters))
      this.retype(place, (text) => withParameter(text, name, value));
  }

  /** Makes the rows say `cells`, and touches only those that differ. With no rows, new ones follow `anchor`. */
  setRows(anchor: Place, rows: readonly Row[], cells: readonly (readonly string[])[]): void {
    const [old, wanted] = [[...rows], [...cells]];
    while (
      old.length > 0 &&
      wanted.length > 0 &&
      sameCells(old[old.length - 1].fields, wanted[wanted.length - 1])
    ) {
      old.pop();
      wanted.pop();
    }
    old.forEach(({ place }, k) => {
      if (k < wanted.length) this.retype(place, (text) => withCells(text, wanted[k]));
      else this.remove(place);
    });
    const added = wanted.slice(old.length).map((row) => rowLine(...row));
    if (old.length === 0 && rows.length > 0) this.insertBefore(rows[0].place, added);
    else this.insertAfter(old.at(-1)?.place ?? anchor, added);
  }

  applyTo(sources: Sources): Sources {
    return new Map(
      [...sources].map(([name, file]) => {
        const changes = this.#changes.get(name);
        return [name, changes ? patched(file, changes) : file];
      }),
    );
  }

  #at({ file, line = END_OF_FILE }: Place): LineChange {
    const changes = this.#changes.get(file) ?? new Map<number, LineChange>();
    const change = changes.get(line) ?? { before: [], after: [], retypings: [], removed: false };
    this.#changes.set(file, changes.set(line, change));
    return change;
  }
}
