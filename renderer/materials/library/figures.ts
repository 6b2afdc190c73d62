import { dimensionOf, type Field, type Values } from '../../../core/model/field.ts';
import type { PropertyDescription } from '../../../core/model/materials/material.ts';
import { LIBRARY_PROPERTIES } from '../../../core/model/materials/registry.ts';
import { unitLabel } from '../../../core/model/units/labels.ts';
import type { UnitSystem } from '../../../core/model/units/systems.ts';
import { translate } from '../../../core/support/i18n.ts';
import { numberText } from '../../forms/number-text.ts';
import type { ListedMaterial } from './store.ts';

/** One figure or curve of a library material, in a unit system. */
export interface ShownFigure {
  /** A field's key, or a curve's kind. */
  readonly key: string;
  readonly label: string;
  readonly unit: string;
  readonly description: PropertyDescription;
  readonly field: Field;
  /** None where it is not known. */
  readonly rows: readonly Values[];
}

export function figuresOf(material: ListedMaterial | undefined, system: UnitSystem): ShownFigure[] {
  return LIBRARY_PROPERTIES.flatMap((description) =>
    description.fields
      .filter(({ key }) => key !== description.curveOver)
      .map((field) => ({
        key: description.curveOver ? description.kind : field.key,
        label: translate(description.curveOver ? description.label : field.label),
        unit: unitLabel(dimensionOf(field, {}), system),
        description,
        field,
        rows: material?.shown[description.kind]?.filter((row) => field.key in row) ?? [],
      })),
  );
}

/** A line for each row: the temperature if there is one, a curve's abscissa, and the value. */
export function figureText(
  { description, field, rows }: ShownFigure,
  format: (value: number) => string = numberText,
): string {
  const columns = ['temperature', description.curveOver ?? '', field.key];
  return rows
    .map((row) => columns.flatMap((key) => (key in row ? format(row[key]) : [])).join(': '))
    .join('\n');
}
