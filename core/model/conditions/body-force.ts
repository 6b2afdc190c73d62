import { label } from '../../support/i18n.ts';
import { FORCE_PER_VOLUME } from '../units/dimensions.ts';
import type { ConditionDescription } from './condition.ts';

export const bodyForce: ConditionDescription = {
  kind: 'bodyForce',
  label: label('Body force'),
  keyword: 'DLOAD',
  role: 'LOAD',
  target: 'element',
  tags: ['BX', 'BY', 'BZ'],
  fields: [{ key: 'value', label: label('Force per volume'), dimension: FORCE_PER_VOLUME }],
};
