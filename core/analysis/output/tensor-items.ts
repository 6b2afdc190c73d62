// The output items that derive from strain and stress, at nodes, in elements and at integration points.
import { elementCount } from '../../mesh/mesh.ts';
import type { ResultField } from '../../model/results.ts';
import { DIMENSIONLESS, STRESS } from '../../model/units/dimensions.ts';
import { misesStress, principalValues, principalVectors, SHEAR_FACTOR } from './invariants.ts';
import type { OutputItem, OutputSource } from './output-item.ts';

type Location = ResultField['location'];
type Quantity = 'strain' | 'stress';

const DIMENSIONS = { strain: DIMENSIONLESS, stress: STRESS };
const LOCATIONS = {
  node: { letter: 'N', word: 'Nodal', key: 'nodal' },
  element: { letter: 'E', word: 'Elemental', key: 'elemental' },
} as const;

function tensorsOf({ state }: OutputSource, location: Location, quantity: Quantity): Float64Array {
  return state[quantity][LOCATIONS[location].key];
}

export function tensorItem(location: Location, quantity: Quantity): OutputItem {
  const { letter, word } = LOCATIONS[location];
  return {
    name: `${letter}${quantity.toUpperCase()}`,
    label: `${word}${quantity.toUpperCase()}`,
    location,
    components: 6,
    dimension: DIMENSIONS[quantity],
    values: (source) => tensorsOf(source, location, quantity),
  };
}

export function misesItem(location: Location): OutputItem {
  const { letter, word } = LOCATIONS[location];
  return {
    name: `${letter}MISES`,
    label: `${word}MISES`,
    location,
    components: 1,
    dimension: STRESS,
    values: (source) => misesStress(tensorsOf(source, location, 'stress')),
  };
}

/** The principal values of stress and of strain, then their vectors. */
export function principalItems(location: Location): OutputItem[] {
  const { letter, word } = LOCATIONS[location];
  const forms = [
    { prefix: 'PRINC', suffix: '', derive: principalValues },
    { prefix: 'PRINCV', suffix: 'Vector', derive: principalVectors },
  ];
  return forms.flatMap(({ prefix, suffix, derive }) =>
    (['stress', 'strain'] as const).map((quantity): OutputItem => ({
      name: `${prefix}_${letter}${quantity.toUpperCase()}`,
      label: `${word}Principal${quantity.toUpperCase()}${suffix}`,
      location,
      components: 3,
      dimension: DIMENSIONS[quantity],
      values: (source) => derive(tensorsOf(source, location, quantity), SHEAR_FACTOR[quantity]),
    })),
  );
}

function valuesByPoint({ mesh, state }: OutputSource, quantity: Quantity): Float64Array[] {
  const { atPoints } = state[quantity];
  if (!atPoints) throw new Error(`the analysis did not keep the ${quantity} at the integration points`);
  return Array.from({ length: state.pointsPerElement }, (_, point) => {
    const values = new Float64Array(6 * elementCount(mesh));
    for (let element = 0; element < elementCount(mesh); element++) {
      const first = 6 * (element * state.pointsPerElement + point);
      for (let k = 0; k < 6; k++) values[6 * element + k] = atPoints[first + k];
    }
    return values;
  });
}

/** One element field for each integration point. */
export function pointItem(quantity: Quantity): OutputItem {
  return {
    name: `I${quantity.toUpperCase()}`,
    label: `Gauss${quantity.toUpperCase()}`,
    location: 'element',
    components: 6,
    dimension: DIMENSIONS[quantity],
    only: 'result',
    needsPointValues: true,
    values: (source) => valuesByPoint(source, quantity),
  };
}
