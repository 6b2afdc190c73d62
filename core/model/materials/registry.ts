import { conductivity } from './conductivity.ts';
import { density } from './density.ts';
import { elastic } from './elastic.ts';
import { expansion } from './expansion.ts';
import type { PropertyDescription } from './material.ts';
import { plastic } from './plastic.ts';
import { specificHeat } from './specific-heat.ts';
import { tensileStrength, yieldStrength } from './strength.ts';

export const PROPERTIES: readonly PropertyDescription[] = [elastic, density, expansion];

/** What the material library holds. A deck may give only `PROPERTIES`, since the solver would ignore the rest. */
export const LIBRARY_PROPERTIES: readonly PropertyDescription[] = [
  ...PROPERTIES,
  conductivity,
  specificHeat,
  yieldStrength,
  tensileStrength,
  plastic,
];
