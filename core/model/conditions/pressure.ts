import { label } from '../../support/i18n.ts';
import { STRESS } from '../units/dimensions.ts';
import type { ConditionDescription } from './condition.ts';

/** A positive pressure pushes on the face. */
export const pressure: ConditionDescription = {
  kind: 'pressure',
  label: label('Pressure'),
  keyword: 'DLOAD',
  role: 'LOAD',
  target: 'surface',
  tags: ['S'],
  fields: [{ key: 'value', label: label('Pressure'), dimension: STRESS }],
  glyphs: ({ value }) => [{ shape: 'normal', sign: value }],
};

/** The same, on the face of each element that the tag numbers. */
export const facePressure: ConditionDescription = {
  ...pressure,
  kind: 'facePressure',
  label: label('Pressure on a numbered face'),
  target: 'element',
  tags: ['P1', 'P2', 'P3', 'P4', 'P5', 'P6'],
  glyphs: ({ value }, tag = 'P1') => [{ shape: 'normal', sign: value, face: Number(tag[1]) }],
};
