import { dimensionOf, faultOfValue, type Field, type Values } from '../../model/field.ts';
import { FIGURES } from '../../model/materials/figures.ts';
import type { PropertyDescription } from '../../model/materials/material.ts';
import { LIBRARY_PROPERTIES } from '../../model/materials/registry.ts';
import { type Dimension, TEMPERATURE } from '../../model/units/dimensions.ts';
import { parseQuantity } from '../../model/units/parse-quantity.ts';
import { SI, toSI, UNIT_SYSTEMS, type UnitSystem } from '../../model/units/systems.ts';
import { UserError } from '../../support/errors.ts';
import { t, translate } from '../../support/i18n.ts';
import type { PropertyRows } from './library-material.ts';

/** New rows in SI, by the key of a figure or the kind of a curve. No rows means that it is not known. */
export type Edits = ReadonlyMap<string, readonly Values[]>;

function rowsOfFigure(rows: readonly Values[], key: string): Values[] {
  const given = rows.filter((row) => key in row);
  if (given.every((row) => row[key] === given[0][key]))
    return given.slice(0, 1).map((row) => ({ [key]: row[key] }));
  return given.map((row) => ({ temperature: row.temperature, [key]: row[key] }));
}

function editedRows(
  description: PropertyDescription,
  rows: readonly Values[],
  edits: Edits,
): readonly Values[] {
  const { kind, fields, curveOver } = description;
  if (curveOver) return edits.get(kind) ?? rows;
  if (!fields.some(({ key }) => edits.has(key))) return rows;
  const figures = fields.map(({ key }) => edits.get(key) ?? rowsOfFigure(rows, key));
  const tables = figures.filter((figure) => figure.length > 1 || figure.some((row) => 'temperature' in row));
  if (new Set(tables.map((table) => table.map(({ temperature }) => temperature).join())).size > 1)
    throw new UserError(t`the tables of ${translate(description.label)} must have the same temperatures`);
  return Array.from({ length: Math.max(...figures.map(({ length }) => length)) }, (_, index) =>
    figures.reduce<Values>((row, figure) => ({ ...row, ...(figure.at(index) ?? figure.at(0)) }), {}),
  );
}

export function withEdits(properties: PropertyRows, edits: Edits): PropertyRows {
  return Object.fromEntries(
    LIBRARY_PROPERTIES.flatMap((description) => {
      const rows = editedRows(description, properties[description.kind] ?? [], edits);
      return rows.length > 0 ? [[description.kind, rows]] : [];
    }),
  );
}

/** True of a bare modulus, but not of `210 GPa` or of a Poisson ratio. */
function meansAnotherQuantityElsewhere(text: string, dimension: Dimension): boolean {
  const [first, ...others] = UNIT_SYSTEMS.map((system) =>
    toSI(parseQuantity(text, dimension, system), dimension, system),
  );
  return others.some((value) => Math.abs(value - first) > 1e-9 * Math.abs(first));
}

function parseValue(text: string, field: Field, system?: UnitSystem): number {
  const dimension = dimensionOf(field, {});
  const value = parseQuantity(text, dimension, system ?? SI);
  if (!system && meansAnotherQuantityElsewhere(text, dimension))
    throw new UserError(t`${translate(field.label)} ${text.trim()} needs a unit, or a unit system (--units)`);
  const fault = faultOfValue(field, value);
  if (fault) throw new UserError(fault);
  return toSI(value, dimension, system ?? SI);
}

function fieldsInOrder(key: string): Field[] {
  const figure = FIGURES.get(key);
  if (figure) return [figure.field];
  const curve = LIBRARY_PROPERTIES.find(({ kind }) => kind === key);
  if (!curve) throw new UserError(t`unknown property ${key}`);
  return curve.fields.toSorted(
    (a, b) => Number(b.key === curve.curveOver) - Number(a.key === curve.curveOver),
  );
}

/**
 * Reads a figure or a curve as it is typed: `210 GPa`, the table `20: 210 GPa; 200: 189 GPa`, or the curve
 * `0: 245 MPa; 0.1: 450 MPa`, whose points may also start with a temperature. A bare number is in `system`.
 */
export function parseEdit(key: string, text: string, system?: UnitSystem): Values[] {
  const fields = fieldsInOrder(key);
  return text
    .split(';')
    .filter((row) => row.trim() !== '')
    .map((row) => {
      const cells = row.split(':');
      const temperature = cells.length === fields.length + 1 ? cells.shift() : undefined;
      if (cells.length !== fields.length) {
        const pattern = fields.map(({ label }) => translate(label)).join(': ');
        throw new UserError(
          t`"${row.trim()}" must read "${pattern}", or that after a temperature and a colon`,
        );
      }
      const entries = fields.map(
        (field, index) => [field.key, parseValue(cells[index], field, system)] as const,
      );
      const values = Object.fromEntries(entries);
      return temperature === undefined
        ? values
        : { temperature: parseQuantity(temperature, TEMPERATURE, SI), ...values };
    });
}
