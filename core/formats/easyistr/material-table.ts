import { basename } from 'node:path';
import type { Values } from '../../model/field.ts';
import { findUnitSystem, SI, type UnitSystem } from '../../model/units/systems.ts';

/** EasyISTR's columns in its order, with the keys of the fields that they hold. */
export const COLUMNS: ReadonlyMap<string, string> = new Map([
  ['youngs', 'youngsModulus'],
  ['poisson', 'poissonRatio'],
  ['density', 'density'],
  ['linearexp', 'expansion'],
  ['thermal_conductivity', 'conductivity'],
  ['specific_heat', 'specificHeat'],
]);

/** The first cell of the row of units. */
export const UNIT_ROW = 'unit';

/** One line of `mat.csv`. */
export interface TableEntry {
  readonly name: string;
  /** In SI, by the keys of the fields. An empty cell has no entry. */
  readonly values: Values;
}

/** `mat.csv` is in kg_m_s, and `mat.<system>.csv` in that system. */
export function systemOfFileName(path: string, systems?: readonly UnitSystem[]): UnitSystem | undefined {
  const name = basename(path);
  if (name.toLowerCase() === 'mat.csv') return SI;
  return findUnitSystem(/\.([^.]+)\.[^.]+$/.exec(name)?.[1] ?? '', systems);
}

export function fileNameOfSystem(system: UnitSystem): string {
  return system.name === SI.name ? 'mat.csv' : `mat.${system.name}.csv`;
}
