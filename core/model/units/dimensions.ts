/** What tells apart quantities whose powers are the same: an energy from a moment, rad/s from Hz. */
export type Sense = 'difference' | 'energy' | 'angular' | 'cyclic';

/** The powers of mass, length, time and temperature in a quantity. */
export type Dimension = readonly [
  mass: number,
  length: number,
  time: number,
  temperature: number,
  sense?: Sense,
];

export const DIMENSIONLESS: Dimension = [0, 0, 0, 0];
export const LENGTH: Dimension = [0, 1, 0, 0];
export const TIME: Dimension = [0, 0, 1, 0];
/** A reading of the thermometer, in °C in every system. */
export const TEMPERATURE: Dimension = [0, 0, 0, 1];
export const FORCE: Dimension = [1, 1, -2, 0];
export const MOMENT: Dimension = [1, 2, -2, 0];
export const STRESS: Dimension = [1, -1, -2, 0];
export const DENSITY: Dimension = [1, -3, 0, 0];
export const ACCELERATION: Dimension = [0, 1, -2, 0];
export const FORCE_PER_VOLUME: Dimension = [1, -2, -2, 0];
export const PER_TIME: Dimension = [0, 0, -1, 0];
export const PER_TEMPERATURE: Dimension = [0, 0, 0, -1];
export const TEMPERATURE_DIFFERENCE: Dimension = [0, 0, 0, 1, 'difference'];
export const MASS: Dimension = [1, 0, 0, 0];
export const AREA: Dimension = [0, 2, 0, 0];
export const VOLUME: Dimension = [0, 3, 0, 0];
export const SECOND_MOMENT_OF_AREA: Dimension = [0, 4, 0, 0];
export const VELOCITY: Dimension = [0, 1, -1, 0];
export const ANGLE: Dimension = [0, 0, 0, 0, 'angular'];
export const ANGULAR_VELOCITY: Dimension = [0, 0, -1, 0, 'angular'];
export const FREQUENCY: Dimension = [0, 0, -1, 0, 'cyclic'];
export const ENERGY: Dimension = [1, 2, -2, 0, 'energy'];
export const POWER: Dimension = [1, 2, -3, 0];
export const CONDUCTIVITY: Dimension = [1, 1, -3, -1];
export const SPECIFIC_HEAT: Dimension = [0, 2, -2, -1, 'energy'];

export function samePowers(a: Dimension, b: Dimension): boolean {
  return a[0] === b[0] && a[1] === b[1] && a[2] === b[2] && a[3] === b[3];
}

/** Whether it is a reading of the thermometer, to which the zero of the scale matters. */
export function isTemperatureReading(dimension: Dimension): boolean {
  return samePowers(dimension, TEMPERATURE) && dimension[4] !== 'difference';
}

/** The dimension of `a` times `b` to the given power. */
export function productOf(a: Dimension, b: Dimension, power = 1): Dimension {
  return [a[0] + power * b[0], a[1] + power * b[1], a[2] + power * b[2], a[3] + power * b[3]];
}
