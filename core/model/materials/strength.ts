import { label } from '../../support/i18n.ts';
import { STRESS } from '../units/dimensions.ts';
import type { PropertyDescription } from './material.ts';

export const yieldStrength: PropertyDescription = {
  kind: 'yieldStrength',
  label: label('Yield strength'),
  keywords: [],
  fields: [{ key: 'yieldStrength', label: label('Yield strength'), dimension: STRESS, above: 0 }],
};

export const tensileStrength: PropertyDescription = {
  kind: 'tensileStrength',
  label: label('Tensile strength'),
  keywords: [],
  fields: [{ key: 'tensileStrength', label: label('Tensile strength'), dimension: STRESS, above: 0 }],
};
