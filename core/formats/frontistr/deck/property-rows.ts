import type { Field, Values } from '../../../model/field.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import { optionalNumber, type Row } from '../syntax/row.ts';
import { valuesOf } from './values.ts';

/** One row of a property, or a table with rising temperatures in the given column. */
export function propertyRows(
  rows: readonly Row[],
  fields: readonly Field[],
  temperatureColumn: number,
): Values[] {
  if (rows.length === 1) return [valuesOf(rows[0], fields)];
  let previous = -Infinity;
  return rows.map((row) => {
    const values = valuesOf(row, fields);
    const temperature = optionalNumber(row, temperatureColumn);
    if (temperature === undefined)
      throw new UserError(t`each row of a table needs its temperature`, row.place);
    if (temperature <= previous) throw new UserError(t`the temperatures of a table must rise`, row.place);
    previous = temperature;
    return { ...values, temperature };
  });
}
