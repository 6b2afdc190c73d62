import { type Place, UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import { parseDecimalText } from '../../text/decimal.ts';
import { excerpt, notANumber } from '../../text/field-scanner.ts';

/** A line of data as words. */
export interface Row {
  /** An empty one stands between two commas. */
  readonly fields: readonly string[];
  readonly endsInComma: boolean;
  readonly place: Place;
  /** The lines that it was joined from, if it was wrapped. */
  readonly parts?: readonly Row[];
}

/** Splits as `FieldScanner` does, after dropping a remark that starts with `#`, `!!` or ` !`. */
export function parseRow(text: string, place: Place): Row {
  const content = text.replace(/(?:#|!!|\s!).*$/, '').trim();
  const fields = content.split(/\s*,\s*|\s+/);
  while (fields.at(-1) === '') fields.pop();
  return { fields, endsInComma: content.endsWith(','), place };
}

export function isNumber(text: string): boolean {
  return !Number.isNaN(parseDecimalText(text));
}

/** The number in a column, counted from 0, or `undefined` where the column is empty. */
export function optionalNumber(row: Row, column: number): number | undefined {
  return row.fields[column] ? numberAt(row, column) : undefined;
}

export function numberAt(row: Row, column: number): number {
  const text = row.fields[column] ?? '';
  const value = parseDecimalText(text);
  if (Number.isNaN(value)) throw notANumber(text, row.place);
  return value;
}

export function integerAt(row: Row, column: number): number {
  const value = numberAt(row, column);
  if (Number.isInteger(value)) return value;
  throw new UserError(t`"${excerpt(row.fields[column])}" is not a whole number`, row.place);
}

export function requireAtMost(row: Row, columns: number): void {
  if (row.fields.length <= columns) return;
  throw new UserError(
    t`the row has ${row.fields.length} values, but at most ${columns} belong here`,
    row.place,
  );
}

/** Joins each row with the lines after it for as long as `continues` says that they belong to it. */
export function unwrap(rows: readonly Row[], continues: (row: Row, next: Row) => boolean): Row[] {
  const joined: Row[] = [];
  for (const next of rows) {
    const row = joined.at(-1);
    if (row && continues(row, next)) {
      const parts = [...(row.parts ?? [row]), next];
      joined[joined.length - 1] = {
        ...next,
        fields: [...row.fields, ...next.fields],
        place: row.place,
        parts,
      };
    } else joined.push(next);
  }
  return joined;
}

/** Joins a row that lacks some of its `needed` columns with the next line, if the two fit in `allowed`. */
export function unwrapShort(rows: readonly Row[], needed: number, allowed = needed): Row[] {
  return unwrap(
    rows,
    ({ fields }, next) => fields.length < needed && fields.length + next.fields.length <= allowed,
  );
}

export function dataBeforeKeyword(place: Place): UserError {
  return new UserError(t`this line of data belongs to no keyword`, place);
}
