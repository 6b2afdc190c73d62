import { label } from '../../support/i18n.ts';
import { CONDUCTIVITY } from '../units/dimensions.ts';
import type { PropertyDescription } from './material.ts';

export const conductivity: PropertyDescription = {
  kind: 'conductivity',
  label: label('Thermal conductivity'),
  keywords: [],
  fields: [
    { key: 'conductivity', label: label('Thermal conductivity'), dimension: CONDUCTIVITY, atLeast: 0 },
  ],
};
