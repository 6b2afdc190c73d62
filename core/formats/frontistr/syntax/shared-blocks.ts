import type { Amplitude, InitialTemperature } from '../../../model/model.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { Header } from './header.ts';
import { numberAt, requireAtMost, type Row, unwrap, unwrapShort } from './row.ts';

export function noRows(header: Header): UserError {
  return new UserError(t`!${header.keyword} has no row of data`, header.place);
}

/** The one number under a keyword such as `!REFTEMP`. */
export function singleNumber(header: Header, rows: readonly Row[]): number {
  if (rows.length === 0) throw noRows(header);
  if (rows.length > 1) throw new UserError(t`!${header.keyword} takes one row only`, rows[1].place);
  requireAtMost(rows[0], 1);
  return numberAt(rows[0], 0);
}

/** `!AMPLITUDE`, which both the mesh file and the control file may hold. */
export function parseAmplitude(header: Header, rows: readonly Row[], timeFirst = false): Amplitude {
  header.choice('DEFINITION', ['TABULAR']);
  const time = header.choice('TIME', ['STEP TIME', 'STEP', 'TOTAL TIME']) === 'TOTAL TIME' ? 'total' : 'step';
  const value = header.choice('VALUE', ['RELATIVE', 'ABSOLUTE']) === 'ABSOLUTE' ? 'absolute' : 'relative';
  if (rows.length === 0) throw noRows(header);
  const points = unwrap(rows, ({ fields }) => fields.length % 2 === 1).flatMap((row) =>
    Array.from({ length: Math.ceil(row.fields.length / 2) }, (_, pair) => ({
      time: numberAt(row, 2 * pair + (timeFirst ? 0 : 1)),
      value: numberAt(row, 2 * pair + (timeFirst ? 1 : 0)),
    })),
  );
  return { name: header.required('NAME'), time, value, points, place: header.place };
}

export function parseInitialTemperatures(header: Header, rows: readonly Row[]): InitialTemperature[] {
  if (!header.choice('TYPE', ['TEMPERATURE'], ['VELOCITY', 'ACCELERATION'])) header.missing('TYPE');
  if (rows.length === 0) throw noRows(header);
  return unwrapShort(rows, 2).map((row) => {
    requireAtMost(row, 2);
    return { target: row.fields[0], value: numberAt(row, 1), place: row.place };
  });
}
