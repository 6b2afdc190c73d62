import { label } from '../../support/i18n.ts';
import { dofField } from '../field.ts';
import { FORCE, MOMENT } from '../units/dimensions.ts';
import type { ConditionDescription } from './condition.ts';
import { directionOf } from './glyph.ts';

/** The same force on every node of the target. */
export const force: ConditionDescription = {
  kind: 'force',
  label: label('Concentrated load'),
  keyword: 'CLOAD',
  role: 'LOAD',
  target: 'node',
  fields: [
    dofField('dof', label('Direction')),
    { key: 'value', label: label('Force'), dimension: ({ dof }) => (dof <= 3 ? FORCE : MOMENT) },
  ],
  initial: { dof: 1 },
  glyphs: ({ dof, value }) => [
    dof <= 3 ? { shape: 'arrow', direction: directionOf(dof, value) } : { shape: 'dot' },
  ],
};
