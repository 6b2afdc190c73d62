import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Dimension } from './dimensions.ts';
import { INCH, POUND_FORCE } from './named-units.ts';
import { sameSize, scaled } from './scaling.ts';

/**
 * A consistent system: every other unit follows from these three, whose sizes are in kg, m and s.
 * Temperatures are in °C and their differences in K in every system, SI included.
 */
export interface UnitSystem {
  readonly name: string;
  readonly mass: number;
  readonly length: number;
  readonly time: number;
}

export const SI: UnitSystem = { name: 'kg_m_s', mass: 1, length: 1, time: 1 };

export const UNIT_SYSTEMS: readonly UnitSystem[] = [
  SI,
  { name: 'ton_mm_s', mass: 1000, length: 0.001, time: 1 },
  { name: 'kg_mm_ms', mass: 1, length: 0.001, time: 0.001 },
  { name: 'g_cm_s', mass: 0.001, length: 0.01, time: 1 },
  { name: 'lbf_in_s', mass: POUND_FORCE / INCH, length: INCH, time: 1 },
];

/** Letter case does not count, nor whether the parts are joined by `_` or `-`. */
export function findUnitSystem(name: string, systems = UNIT_SYSTEMS): UnitSystem | undefined {
  const keyOf = (text: string): string => text.toLowerCase().replaceAll('-', '_');
  return systems.find((system) => keyOf(system.name) === keyOf(name));
}

export function unitSystemNamed(name: string, systems = UNIT_SYSTEMS): UnitSystem {
  const system = findUnitSystem(name, systems);
  if (system) return system;
  const known = systems.map((entry) => entry.name).join(', ');
  throw new UserError(t`unknown unit system ${name}; the known ones are ${known}`);
}

/** Whether a number means the same in both, whatever they are called. */
export function sameUnits(a: UnitSystem, b: UnitSystem): boolean {
  return sameSize(a.mass, b.mass) && sameSize(a.length, b.length) && sameSize(a.time, b.time);
}

/** What a number in one system is multiplied by to give the same quantity in the other. */
export function conversionFactor(dimension: Dimension, from: UnitSystem, to: UnitSystem): number {
  const [mass, length, time] = dimension;
  return (from.mass / to.mass) ** mass * (from.length / to.length) ** length * (from.time / to.time) ** time;
}

export function convertValue(value: number, dimension: Dimension, from: UnitSystem, to: UnitSystem): number {
  return scaled(value, conversionFactor(dimension, from, to));
}

export function toSI(value: number, dimension: Dimension, system: UnitSystem): number {
  return convertValue(value, dimension, system, SI);
}

export function fromSI(value: number, dimension: Dimension, system: UnitSystem): number {
  return convertValue(value, dimension, SI, system);
}
