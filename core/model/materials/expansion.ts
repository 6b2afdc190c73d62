import { label } from '../../support/i18n.ts';
import { PER_TEMPERATURE } from '../units/dimensions.ts';
import type { PropertyDescription } from './material.ts';

export const expansion: PropertyDescription = {
  kind: 'expansion',
  label: label('Thermal expansion'),
  keywords: ['EXPANSION_COEFF', 'EXPANSION_COEF', 'EXPANSION'],
  type: 'ISOTROPIC',
  structuralItem: 3,
  fields: [{ key: 'expansion', label: label('Expansion coefficient'), dimension: PER_TEMPERATURE }],
};
