import { label } from '../../support/i18n.ts';
import { FORCE_PER_VOLUME } from '../units/dimensions.ts';
import type { ConditionDescription } from './condition.ts';
import { directionOf } from './glyph.ts';

export const bodyForce: ConditionDescription = {
  kind: 'bodyForce',
  label: label('Body force'),
  keyword: 'DLOAD',
  role: 'LOAD',
  target: 'element',
  tags: ['BX', 'BY', 'BZ'],
  fields: [{ key: 'value', label: label('Force per volume'), dimension: FORCE_PER_VOLUME }],
  glyphs: ({ value }, tag = 'BX') => [
    { shape: 'arrow', direction: directionOf(1 + 'XYZ'.indexOf(tag[1]), value), once: true },
  ],
};
