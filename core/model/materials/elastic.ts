import { label } from '../../support/i18n.ts';
import { DIMENSIONLESS, STRESS } from '../units/dimensions.ts';
import type { PropertyDescription } from './material.ts';

export const elastic: PropertyDescription = {
  kind: 'elastic',
  label: label('Elasticity'),
  keywords: ['ELASTIC'],
  type: 'ISOTROPIC',
  structuralItem: 1,
  fields: [
    { key: 'youngsModulus', label: label("Young's modulus"), dimension: STRESS, above: 0 },
    { key: 'poissonRatio', label: label('Poisson ratio'), dimension: DIMENSIONLESS, above: -1, below: 0.5 },
  ],
};
