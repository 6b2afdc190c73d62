/** The powers of mass, length, time and temperature in a quantity. */
export type Dimension = readonly [mass: number, length: number, time: number, temperature: number];

export const DIMENSIONLESS: Dimension = [0, 0, 0, 0];
export const LENGTH: Dimension = [0, 1, 0, 0];
export const TIME: Dimension = [0, 0, 1, 0];
export const TEMPERATURE: Dimension = [0, 0, 0, 1];
export const FORCE: Dimension = [1, 1, -2, 0];
export const MOMENT: Dimension = [1, 2, -2, 0];
export const STRESS: Dimension = [1, -1, -2, 0];
export const DENSITY: Dimension = [1, -3, 0, 0];
export const ACCELERATION: Dimension = [0, 1, -2, 0];
export const FORCE_PER_VOLUME: Dimension = [1, -2, -2, 0];
export const PER_TIME: Dimension = [0, 0, -1, 0];
export const PER_TEMPERATURE: Dimension = [0, 0, 0, -1];
