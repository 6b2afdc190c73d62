// The text of single lines, as all of FrontISTR's input files have them.
import type { Field, Values } from '../../../model/field.ts';
import { UserError } from '../../../support/errors.ts';
import { t, translate } from '../../../support/i18n.ts';

/** The shortest text that reads back as the same double, and shows that it is a real. */
export function realText(value: number): string {
  if (!Number.isFinite(value)) throw new UserError(t`${value} is not a finite number, and cannot be written`);
  const size = Math.abs(value);
  const text = size !== 0 && (size < 1e-4 || size >= 1e9) ? value.toExponential() : String(value);
  return text.replace(/^(-?\d+)(e|$)/, '$1.0$2');
}

export function fieldTexts(fields: readonly Field[], values: Partial<Values>): string[] {
  return fields.map(({ key, label, fallback, integer }) => {
    const value = values[key] ?? fallback;
    if (value === undefined) throw new UserError(t`the row lacks a value: ${translate(label)}`);
    return integer && Number.isInteger(value) ? String(value) : realText(value);
  });
}

export function rowLine(...cells: readonly (string | number)[]): string {
  return ` ${cells.join(', ')}`;
}

/** A parameter that is `undefined` is left out. */
export type Parameters = Readonly<Record<string, string | number | undefined>>;

export function headerLine(keyword: string, parameters: Parameters = {}): string {
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined);
  return [`!${keyword}`, ...given.map(([name, value]) => `${name}=${value}`)].join(', ');
}
