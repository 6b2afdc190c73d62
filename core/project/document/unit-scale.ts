import { sameSize } from '../../model/units/scaling.ts';
import type { UnitSystem } from '../../model/units/systems.ts';

/** How many times larger the base units have become through conversions. Relabelling leaves it. */
export type UnitScale = Omit<UnitSystem, 'name'>;

export const UNCONVERTED: UnitScale = { mass: 1, length: 1, time: 1 };

/** The product; with a power of -1, the quotient. */
export function combinedScale(a: UnitScale, b: UnitScale, power = 1): UnitScale {
  return {
    mass: a.mass * b.mass ** power,
    length: a.length * b.length ** power,
    time: a.time * b.time ** power,
  };
}

export function isUnconverted({ mass, length, time }: UnitScale): boolean {
  return [mass, length, time].every((factor) => sameSize(factor, 1));
}
