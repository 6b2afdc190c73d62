// Where the numbers that have a dimension stand in a folder's files.
import { type Dimension, LENGTH, TIME } from '../../../model/units/dimensions.ts';
import { type Place, UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { Header } from '../syntax/header.ts';
import { optionalNumber, type Row, unwrap } from '../syntax/row.ts';

export interface Quantity {
  readonly dimension: Dimension;
  /** As the reader saw it. */
  readonly text?: string;
}

const COORDINATE: Quantity = { dimension: LENGTH };

/** The quantities of one file, by line and column. */
export class FileQuantities {
  /** Values that the file leaves at a default of 1, by the line after which a row must state them. */
  readonly implied = new Map<number, Dimension>();
  readonly #cells = new Map<number, Map<number, Quantity>>();
  /** A bit for each column of a line that is a coordinate, since a mesh has millions. */
  #coordinates = new Uint8Array(0);

  add(line: number, column: number, quantity: Quantity): void {
    this.#cells.set(line, (this.#cells.get(line) ?? new Map<number, Quantity>()).set(column, quantity));
  }

  addCoordinate(line: number, column: number): void {
    if (line >= this.#coordinates.length) {
      const grown = new Uint8Array(2 * line);
      grown.set(this.#coordinates);
      this.#coordinates = grown;
    }
    this.#coordinates[line] |= 1 << column;
  }

  hasLine(line: number): boolean {
    return this.#coordinates[line] > 0 || this.#cells.has(line);
  }

  columnsOf(line: number): [column: number, quantity: Quantity][] {
    const bits = this.#coordinates[line];
    if (!bits) return [...(this.#cells.get(line) ?? [])];
    return [0, 1, 2, 3].filter((column) => bits & (1 << column)).map((column) => [column, COORDINATE]);
  }

  get dimensions(): Set<Dimension> {
    const dimensions = new Set(this.implied.values());
    if (this.#coordinates.length > 0) dimensions.add(LENGTH);
    for (const cells of this.#cells.values())
      for (const { dimension } of cells.values()) dimensions.add(dimension);
    return dimensions;
  }
}

export class Quantities {
  /** By the names that places use. */
  readonly files = new Map<string, FileQuantities>();
  /** Where the first amplitude stands, if there is one. */
  amplitude?: Place;

  of(file: string): FileQuantities {
    let quantities = this.files.get(file);
    if (!quantities) this.files.set(file, (quantities = new FileQuantities()));
    return quantities;
  }

  /** Notes a column of a row, on whichever of its lines that stands. Zero is zero in every system. */
  add(row: Row, column: number, dimension: Dimension): void {
    if (!optionalNumber(row, column)) return;
    for (const { fields, place } of row.parts ?? [row]) {
      if (column < fields.length)
        return this.of(place.file).add(place.line ?? 0, column, { dimension, text: fields[column] });
      column -= fields.length;
    }
  }

  addAmplitude(header: Header, rows: readonly Row[], timeFirst = false): void {
    if (header.text('VALUE')?.toUpperCase() === 'ABSOLUTE')
      throw cannotConvert('!AMPLITUDE, VALUE=ABSOLUTE', header.place);
    this.amplitude ??= header.place;
    for (const row of unwrap(rows, ({ fields }) => fields.length % 2 === 1))
      for (let column = timeFirst ? 0 : 1; column < row.fields.length; column += 2)
        this.add(row, column, TIME);
  }
}

export function cannotConvert(what: string, place: Place): UserError {
  return new UserError(
    t`the numbers of ${what} cannot be converted to other units, so nothing is changed`,
    place,
  );
}

/** Columns whose meaning is not known may hold zeros only. */
export function requireZeros(row: Row, from: number, to: number, what: string): void {
  for (let column = from; column < to; column++)
    if (optionalNumber(row, column)) throw cannotConvert(what, row.place);
}
