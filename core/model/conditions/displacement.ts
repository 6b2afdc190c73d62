import { label, t } from '../../support/i18n.ts';
import { DOF_CHOICES, dofField } from '../field.ts';
import { ANGLE, LENGTH } from '../units/dimensions.ts';
import type { ConditionDescription, Preset } from './condition.ts';
import { directionOf } from './glyph.ts';

const range = (name: string, firstDof: number, lastDof: number): Preset => ({
  label: name,
  values: { firstDof, lastDof },
});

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
  initial: { firstDof: 1, lastDof: 1 },
  presets: [{ label: label('Fixed support'), values: { firstDof: 1, lastDof: 3, value: 0 } }],
  combined: {
    label: label('Direction'),
    options: [
      range('X, Y, Z', 1, 3),
      ...DOF_CHOICES.map((choice) => range(choice.label, choice.value, choice.value)),
      range('X, Y', 1, 2),
      range('Y, Z', 2, 3),
      range(label('All six, with the rotations'), 1, 6),
    ],
  },
  glyphs: ({ firstDof, lastDof, value }) =>
    [1, 2, 3]
      .filter((dof) => dof >= firstDof && dof <= lastDof)
      .map((dof) => ({ shape: value === 0 ? 'support' : 'arrow', direction: directionOf(dof, value || 1) })),
  fault: ({ firstDof, lastDof }) =>
    lastDof < firstDof ? t`the last direction, ${lastDof}, comes before the first, ${firstDof}` : undefined,
};
