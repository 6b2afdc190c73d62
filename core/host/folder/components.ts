// The numbers that can be drawn of a result field: its own components, and those that derive from them.
import { misesStress, principalValues, SHEAR_FACTOR } from '../../analysis/output/invariants.ts';
import type { ResultField, ResultFrame } from '../../model/results.ts';
import {
  ACCELERATION,
  ANGLE,
  type Dimension,
  LENGTH,
  productOf,
  VELOCITY,
} from '../../model/units/dimensions.ts';
import { dimensionOfField } from '../../project/results.ts';

type Component = readonly [name: string, derive: () => Float64Array];

function column(values: Float64Array, width: number, index: number): Float64Array {
  const scalars = new Float64Array(values.length / width);
  for (let k = 0; k < scalars.length; k++) scalars[k] = values[width * k + index];
  return scalars;
}

/** The length of the first three components; further ones are rotations or moments. */
export function magnitude({ values, components }: ResultField): Float64Array {
  const lengths = new Float64Array(values.length / components);
  for (let k = 0; k < lengths.length; k++) {
    let squares = 0;
    for (let axis = 0; axis < Math.min(components, 3); axis++) squares += values[components * k + axis] ** 2;
    lengths[k] = Math.sqrt(squares);
  }
  return lengths;
}

const PRINCIPAL = ['principal1', 'principal2', 'principal3'];
const VECTOR = ['x', 'y', 'z', 'rx', 'ry', 'rz'];
const TENSOR = ['xx', 'yy', 'zz', 'xy', 'yz', 'zx'];
const PLANE_TENSOR = ['xx', 'yy', 'xy'];

/** Of fields that only FrontISTR writes. */
const FURTHER_DIMENSIONS = new Map([
  ['ROTATION', ANGLE],
  ['VELOCITY', VELOCITY],
  ['ACCELERATION', ACCELERATION],
]);

/** By name; the first is the one to show unless the user chooses another. */
export function componentsOf(field: ResultField): Map<string, () => Float64Array> {
  const { name, components, values } = field;
  const own = (names: readonly string[]): Component[] =>
    Array.from({ length: components }, (_, k) => [
      names[k] ?? String(k + 1),
      () => column(values, components, k),
    ]);

  if (components === 1) return new Map([['value', () => values]]);
  if (/Principal(STRESS|STRAIN)[+-]?$/.test(name)) return new Map(own(PRINCIPAL));
  if (/DISPLACEMENT|ROTATION|VELOCITY|ACCELERATION|FORCE|Vector/.test(name))
    return new Map([['magnitude', () => magnitude(field)], ...own(VECTOR)]);
  if (components === 3 && /^(Nodal|Elemental)STR(ESS|AIN)$/.test(name)) return new Map(own(PLANE_TENSOR));
  if (components !== 6 || !/STRESS|STRAIN/.test(name)) return new Map(own([]));

  const quantity = name.includes('STRESS') ? 'stress' : 'strain';
  const mises: Component[] = quantity === 'stress' ? [['mises', () => misesStress(values)]] : [];
  const principal = PRINCIPAL.map((rankName, rank): Component => [
    rankName,
    () => column(principalValues(values, SHEAR_FACTOR[quantity]), 3, rank),
  ]);
  return new Map([...mises, ...own(TENSOR), ...principal]);
}

/** Absent where it is not known: a wrong unit is worse than none. */
export function dimensionOfComponent(
  { globals }: ResultFrame,
  name: string,
  component: string,
): Dimension | undefined {
  // The size of a mode is arbitrary, and a beam's section forces mix forces with moments.
  if ('EIGENVALUE' in globals || name === 'ElementalNQM') return undefined;
  const dimension = FURTHER_DIMENSIONS.get(name) ?? dimensionOfField(name.replace(/(_L\d+)?[+-]$/, ''));
  if (!dimension || !VECTOR.slice(3).includes(component)) return dimension;
  if (name === 'DISPLACEMENT') return ANGLE;
  return name === 'REACTION_FORCE' ? productOf(dimension, LENGTH) : undefined;
}
