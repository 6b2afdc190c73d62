import { label } from '../../support/i18n.ts';
import { TEMPERATURE } from '../units/dimensions.ts';
import type { ConditionDescription } from './condition.ts';

export const temperature: ConditionDescription = {
  kind: 'temperature',
  label: label('Temperature'),
  keyword: 'TEMPERATURE',
  role: 'LOAD',
  target: 'node',
  fields: [{ key: 'value', label: label('Temperature'), dimension: TEMPERATURE }],
};
