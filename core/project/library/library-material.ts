import { faultOfValue, type Values } from '../../model/field.ts';
import type { PropertyDescription } from '../../model/materials/material.ts';
import { LIBRARY_PROPERTIES } from '../../model/materials/registry.ts';
import { type Place, UserError } from '../../support/errors.ts';
import { t, translate } from '../../support/i18n.ts';

const ABSOLUTE_ZERO = -273.15;

/**
 * The rows of each property, by kind. The rows of a table have a rising `temperature`, always in °C. A figure
 * that is not known is absent: a row may have Young's modulus and no Poisson ratio.
 */
export type PropertyRows = Readonly<Partial<Record<string, readonly Values[]>>>;

/** A material as it is stored, in SI. */
export interface MaterialRecord {
  readonly name: string;
  /** Other names and similar grades, for searching. */
  readonly aliases: readonly string[];
  readonly category: string;
  /** Where the figures come from, and what kind they are. */
  readonly source: string;
  readonly properties: PropertyRows;
}

export type Origin = 'built-in' | 'own';

export interface LibraryMaterial extends MaterialRecord {
  readonly origin: Origin;
}

/** Names that differ only in letter case or character width are the same name. */
export function nameKey(name: string): string {
  return name.normalize('NFKC').trim().toUpperCase();
}

function faultOfTemperatures(
  rows: readonly Values[],
  { curveOver }: PropertyDescription,
): string | undefined {
  const temperatures = rows.flatMap((row) => ('temperature' in row ? row.temperature : []));
  const needsNone = curveOver !== undefined || rows.length === 1;
  if (temperatures.length < rows.length && !(needsNone && temperatures.length === 0))
    return t`each row of a table needs its temperature`;
  for (const [index, temperature] of temperatures.entries()) {
    if (!Number.isFinite(temperature) || temperature < ABSOLUTE_ZERO)
      return t`${temperature} °C is not a possible temperature`;
    const previous = temperatures[index - 1];
    if (temperature < previous || (temperature === previous && !curveOver))
      return t`the temperatures of a table must rise`;
  }
  return undefined;
}

function faultOfCurves(
  rows: readonly Values[],
  { curveOver, fields }: PropertyDescription,
): string | undefined {
  const abscissa = fields.find(({ key }) => key === curveOver);
  if (!abscissa) return undefined;
  if (rows.some((row) => fields.some(({ key }) => !(key in row))))
    return t`each point of a curve needs all its values`;
  const rises = rows.every((row, index) => {
    const startsCurve = index === 0 || row.temperature !== rows[index - 1].temperature;
    return startsCurve ? row[abscissa.key] === 0 : row[abscissa.key] > rows[index - 1][abscissa.key];
  });
  return rises ? undefined : t`${translate(abscissa.label)} must start at 0 and rise along a curve`;
}

function faultOfProperty(rows: readonly Values[], description: PropertyDescription): string | undefined {
  const given = description.fields.filter(({ key }) => rows.some((row) => key in row));
  if (given.length === 0) return t`${translate(description.label)} has no values`;
  for (const row of rows) {
    const stranger = Object.keys(row).find(
      (key) => key !== 'temperature' && !given.some((f) => f.key === key),
    );
    if (stranger) return t`${translate(description.label)} has no value called ${stranger}`;
    for (const field of given) {
      if (!(field.key in row)) return t`${translate(field.label)} is missing from a row of its table`;
      const fault = faultOfValue(field, row[field.key]);
      if (fault) return fault;
    }
  }
  return faultOfTemperatures(rows, description) ?? faultOfCurves(rows, description);
}

/** Refuses a material that the library must not hold. */
export function checkMaterial({ name, properties }: MaterialRecord, place?: Place): void {
  if (name.trim() === '') throw new UserError(t`a material needs a name`, place);
  if (name !== name.trim() || /\p{Cc}/u.test(name)) {
    const shown = JSON.stringify(name);
    throw new UserError(t`the name ${shown} has a control character, or a blank at one end`, place);
  }
  if (Object.keys(properties).length === 0) throw new UserError(t`material ${name} has no values`, place);
  for (const [kind, rows = []] of Object.entries(properties)) {
    const description = LIBRARY_PROPERTIES.find((known) => known.kind === kind);
    const fault = description ? faultOfProperty(rows, description) : t`unknown property ${kind}`;
    if (fault) throw new UserError(t`material ${name}: ${fault}`, place);
  }
}
