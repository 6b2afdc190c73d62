import { label } from '../../support/i18n.ts';
import { SPECIFIC_HEAT } from '../units/dimensions.ts';
import type { PropertyDescription } from './material.ts';

export const specificHeat: PropertyDescription = {
  kind: 'specificHeat',
  label: label('Specific heat'),
  keywords: [],
  fields: [{ key: 'specificHeat', label: label('Specific heat'), dimension: SPECIFIC_HEAT, atLeast: 0 }],
};
