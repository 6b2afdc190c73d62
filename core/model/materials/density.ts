import { label } from '../../support/i18n.ts';
import { DENSITY } from '../units/dimensions.ts';
import type { PropertyDescription } from './material.ts';

export const density: PropertyDescription = {
  kind: 'density',
  label: label('Density'),
  keywords: ['DENSITY'],
  structuralItem: 2,
  fields: [{ key: 'density', label: label('Density'), dimension: DENSITY, atLeast: 0 }],
};
