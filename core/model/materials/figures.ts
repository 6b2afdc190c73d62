import { dimensionOf, type Field } from '../field.ts';
import type { Dimension } from '../units/dimensions.ts';
import type { PropertyDescription } from './material.ts';
import { LIBRARY_PROPERTIES } from './registry.ts';

/** One number of a material, such as Young's modulus: constant, or a table over temperature. */
export interface Figure {
  readonly property: PropertyDescription;
  readonly field: Field;
  readonly dimension: Dimension;
}

/** By the key of the field. Curves are not among them. */
export const FIGURES: ReadonlyMap<string, Figure> = new Map(
  LIBRARY_PROPERTIES.filter(({ curveOver }) => !curveOver).flatMap((property) =>
    property.fields.map((field) => [field.key, { property, field, dimension: dimensionOf(field, {}) }]),
  ),
);

export function figureOf(key: string): Figure {
  const figure = FIGURES.get(key);
  if (!figure) throw new Error(`no material property has a field ${key}`);
  return figure;
}
