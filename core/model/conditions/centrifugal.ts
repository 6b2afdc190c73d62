import { label, t } from '../../support/i18n.ts';
import { ANGULAR_VELOCITY, DIMENSIONLESS, LENGTH } from '../units/dimensions.ts';
import type { ConditionDescription } from './condition.ts';

export const centrifugal: ConditionDescription = {
  kind: 'centrifugal',
  label: label('Centrifugal force'),
  keyword: 'DLOAD',
  role: 'LOAD',
  target: 'element',
  tags: ['CENT'],
  fields: [
    { key: 'value', label: label('Angular velocity'), dimension: ANGULAR_VELOCITY },
    { key: 'pointX', label: label('Point on the axis, X'), dimension: LENGTH, fallback: 0 },
    { key: 'pointY', label: label('Point on the axis, Y'), dimension: LENGTH, fallback: 0 },
    { key: 'pointZ', label: label('Point on the axis, Z'), dimension: LENGTH, fallback: 0 },
    { key: 'axisX', label: label('Axis X'), dimension: DIMENSIONLESS, fallback: 0 },
    { key: 'axisY', label: label('Axis Y'), dimension: DIMENSIONLESS, fallback: 0 },
    { key: 'axisZ', label: label('Axis Z'), dimension: DIMENSIONLESS, fallback: 0 },
  ],
  fault: ({ axisX, axisY, axisZ }) =>
    Math.hypot(axisX, axisY, axisZ) === 0 ? t`the direction of the axis of rotation is zero` : undefined,
  initial: { axisZ: 1 },
  glyphs: ({ pointX, pointY, pointZ, axisX, axisY, axisZ }) => [
    { shape: 'axis', point: [pointX, pointY, pointZ], direction: [axisX, axisY, axisZ] },
  ],
};
