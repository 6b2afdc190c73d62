import { label, t } from '../../support/i18n.ts';
import { ACCELERATION, DIMENSIONLESS } from '../units/dimensions.ts';
import type { ConditionDescription } from './condition.ts';

export const gravity: ConditionDescription = {
  kind: 'gravity',
  label: label('Gravity'),
  keyword: 'DLOAD',
  role: 'LOAD',
  target: 'element',
  tags: ['GRAV'],
  fields: [
    { key: 'value', label: label('Acceleration'), dimension: ACCELERATION },
    { key: 'directionX', label: label('Direction X'), dimension: DIMENSIONLESS, fallback: 0 },
    { key: 'directionY', label: label('Direction Y'), dimension: DIMENSIONLESS, fallback: 0 },
    { key: 'directionZ', label: label('Direction Z'), dimension: DIMENSIONLESS, fallback: 0 },
  ],
  fault: ({ directionX, directionY, directionZ }) =>
    Math.hypot(directionX, directionY, directionZ) === 0 ? t`the direction of gravity is zero` : undefined,
  initial: { directionZ: -1 },
  glyphs: ({ value, directionX: x, directionY: y, directionZ: z }) => [
    { shape: 'arrow', direction: [value * x, value * y, value * z], once: true },
  ],
};
