import { bodyForce } from './body-force.ts';
import { centrifugal } from './centrifugal.ts';
import type { ConditionDescription } from './condition.ts';
import { displacement } from './displacement.ts';
import { force } from './force.ts';
import { gravity } from './gravity.ts';
import { facePressure, pressure } from './pressure.ts';
import { temperature } from './temperature.ts';

export const CONDITIONS: readonly ConditionDescription[] = [
  displacement,
  force,
  pressure,
  facePressure,
  bodyForce,
  gravity,
  centrifugal,
  temperature,
];

export function describeCondition(kind: string): ConditionDescription {
  const description = CONDITIONS.find((entry) => entry.kind === kind);
  if (!description) throw new RangeError(`no condition of kind ${kind}`);
  return description;
}
