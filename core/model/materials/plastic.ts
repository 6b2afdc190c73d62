import { label } from '../../support/i18n.ts';
import { DIMENSIONLESS, STRESS } from '../units/dimensions.ts';
import type { PropertyDescription } from './material.ts';

/** A hardening curve: true stress over logarithmic plastic strain. */
export const plastic: PropertyDescription = {
  kind: 'plastic',
  label: label('Plastic curve'),
  keywords: [],
  curveOver: 'plasticStrain',
  fields: [
    { key: 'flowStress', label: label('True stress'), dimension: STRESS, above: 0 },
    { key: 'plasticStrain', label: label('Plastic strain'), dimension: DIMENSIONLESS, atLeast: 0 },
  ],
};
