import { label, t } from '../../support/i18n.ts';
import { dofField } from '../field.ts';
import { ANGLE, LENGTH } from '../units/dimensions.ts';
import type { ConditionDescription } from './condition.ts';

export const displacement: ConditionDescription = {
  kind: 'displacement',
  label: label('Prescribed displacement'),
  keyword: 'BOUNDARY',
  role: 'BOUNDARY',
  target: 'node',
  fields: [
    dofField('firstDof', label('First direction')),
    dofField('lastDof', label('Last direction')),
    {
      key: 'value',
      label: label('Displacement'),
      dimension: ({ firstDof }) => (firstDof <= 3 ? LENGTH : ANGLE),
      fallback: 0,
    },
  ],
  fault: ({ firstDof, lastDof }) =>
    lastDof < firstDof ? t`the last direction, ${lastDof}, comes before the first, ${firstDof}` : undefined,
};
