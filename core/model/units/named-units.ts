import {
  ACCELERATION,
  ANGLE,
  type Dimension,
  DIMENSIONLESS,
  ENERGY,
  FORCE,
  LENGTH,
  MASS,
  MOMENT,
  PER_TIME,
  POWER,
  productOf,
  STRESS,
  TEMPERATURE,
  TIME,
  VOLUME,
} from './dimensions.ts';

export interface Unit {
  /** In SI. */
  readonly size: number;
  readonly dimension: Dimension;
  /** The power of the radian in it. A hertz is a turn a second. */
  readonly angle?: number;
}

// Exact by definition.
export const STANDARD_GRAVITY = 9.80665;
export const INCH = 0.0254;
export const POUND_FORCE = 4.4482216152605;
const POUND = 0.45359237;
const FOOT = 0.3048;
const TURN = 2 * Math.PI;

const PREFIXES: Readonly<Record<string, number>> = {
  f: 1e-15,
  p: 1e-12,
  n: 1e-9,
  μ: 1e-6,
  u: 1e-6,
  m: 1e-3,
  c: 1e-2,
  d: 0.1,
  da: 10,
  h: 100,
  k: 1e3,
  M: 1e6,
  G: 1e9,
  T: 1e12,
};

type Entry = readonly [spellings: string, size: number, dimension: Dimension, angle?: number];

const TAKING_PREFIXES: readonly Entry[] = [
  ['m', 1, LENGTH],
  ['g', 1e-3, MASS],
  ['s sec', 1, TIME],
  ['N', 1, FORCE],
  ['gf', 1e-3 * STANDARD_GRAVITY, FORCE],
  ['Pa', 1, STRESS],
  ['bar', 1e5, STRESS],
  ['Nm', 1, MOMENT],
  ['Nmm', 1e-3, MOMENT],
  ['J', 1, ENERGY],
  ['cal', 4.1868, ENERGY],
  ['W', 1, POWER],
  ['L', 1e-3, VOLUME],
  ['rad', 1, ANGLE, 1],
  ['Hz', TURN, PER_TIME, 1],
];

const PLAIN: readonly Entry[] = [
  ['in inch "', INCH, LENGTH],
  ['ft', FOOT, LENGTH],
  ['yd', 0.9144, LENGTH],
  ['mil thou', 2.54e-5, LENGTH],
  ['t ton tonne', 1000, MASS],
  ['lb lbm', POUND, MASS],
  ['oz', POUND / 16, MASS],
  ['slug', POUND_FORCE / FOOT, MASS],
  ['slinch', POUND_FORCE / INCH, MASS],
  ['min', 60, TIME],
  ['h hr', 3600, TIME],
  ['dyn', 1e-5, FORCE],
  ['tf tonf', 1000 * STANDARD_GRAVITY, FORCE],
  ['lbf', POUND_FORCE, FORCE],
  ['kip', 1000 * POUND_FORCE, FORCE],
  ['psi', POUND_FORCE / INCH ** 2, STRESS],
  ['ksi', (1e3 * POUND_FORCE) / INCH ** 2, STRESS],
  ['Msi Mpsi', (1e6 * POUND_FORCE) / INCH ** 2, STRESS],
  ['psf', POUND_FORCE / FOOT ** 2, STRESS],
  ['atm', 101_325, STRESS],
  ['erg', 1e-7, ENERGY],
  ['Btu BTU', 1055.05585262, ENERGY],
  ['G', STANDARD_GRAVITY, ACCELERATION],
  ['Gal', 0.01, ACCELERATION],
  ['K °C degC C', 1, TEMPERATURE],
  ['°F degF F °R degR', 5 / 9, TEMPERATURE],
  // Data sheets write W/mK and J/kgK. The kelvin takes no prefix here, so these cannot be mistaken.
  ['mK', 1, productOf(LENGTH, TEMPERATURE)],
  ['mmK', 1e-3, productOf(LENGTH, TEMPERATURE)],
  ['kgK', 1, productOf(MASS, TEMPERATURE)],
  ['deg °', TURN / 360, ANGLE, 1],
  ['rev', TURN, ANGLE, 1],
  ['rpm RPM', TURN / 60, PER_TIME, 1],
  ['rps', TURN, PER_TIME, 1],
  ['%', 0.01, DIMENSIONLESS],
  ['ppm', 1e-6, DIMENSIONLESS],
];

function spelledOut(entries: readonly Entry[], prefix = '', multiple = 1): [string, Unit][] {
  return entries.flatMap(([spellings, size, dimension, angle]) =>
    spellings
      .split(' ')
      .map((symbol): [string, Unit] => [prefix + symbol, { size: multiple * size, dimension, angle }]),
  );
}

/** By symbol, in which letter case counts: mPa is not MPa. */
export const NAMED_UNITS: ReadonlyMap<string, Unit> = new Map([
  ...spelledOut(TAKING_PREFIXES),
  ...Object.entries(PREFIXES).flatMap(([prefix, multiple]) => spelledOut(TAKING_PREFIXES, prefix, multiple)),
  ...spelledOut(PLAIN),
]);

/** What each scale of temperature reads at 0 °C. */
export const FREEZING_POINTS: ReadonlyMap<string, number> = new Map([
  ['°C', 0],
  ['degC', 0],
  ['C', 0],
  ['K', 273.15],
  ['°F', 32],
  ['degF', 32],
  ['F', 32],
  ['°R', 491.67],
  ['degR', 491.67],
]);
