import type { Field, Values } from '../../../model/field.ts';
import { UserError } from '../../../support/errors.ts';
import { t, translate } from '../../../support/i18n.ts';
import type { Reporter } from '../../../support/reporter.ts';
import { optionalNumber, type Row } from '../syntax/row.ts';
import type { Block } from './deck.ts';

/** The numbers of a row from column `first` on, by the keys of their fields. */
export function valuesOf(row: Row, fields: readonly Field[], first = 0): Values {
  const values: Record<string, number> = {};
  fields.forEach((field, k) => {
    const value = optionalNumber(row, first + k) ?? field.fallback;
    if (value === undefined)
      throw new UserError(t`the row lacks a value: ${translate(field.label)}`, row.place);
    values[field.key] = value;
  });
  return values;
}

/** Zeros are usual padding. Anything else was meant to say something, as the tails of `1,5` and `1,000` were. */
export function warnOfSurplus(row: Row, columns: number, reporter: Reporter): void {
  const surplus = row.fields
    .slice(columns)
    .filter((text, k) => optionalNumber(row, columns + k) || text.startsWith('00'));
  if (surplus.length === 0) return;
  reporter.warn(t`the row has more values than are used; ${surplus.join(', ')} has no effect`, row.place);
}

/** Rows under a keyword that takes none have lost their own keyword. */
export function requireNoRows({ header, rows }: Block, allowed = 0): void {
  if (rows.length > allowed)
    throw new UserError(t`this line of data does not belong under !${header.keyword}`, rows[allowed].place);
}
