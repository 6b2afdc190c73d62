/** A few roundings of a double. */
const NOISE = 2e-15;
/** So few digits that a number is seldom within the noise of one by chance. */
const TIDY_DIGITS = 13;
/** As many digits as people type. */
const TYPED_DIGITS = 10;

function nearbyDecimal(value: number, digits: number, tolerance: number): number | undefined {
  const decimal = Number(value.toPrecision(digits));
  return Math.abs(decimal - value) <= tolerance * Math.abs(value) ? decimal : undefined;
}

/** The short decimal that a computed number differs from only by rounding, or else the number itself. */
export function withoutNoise(value: number): number {
  // A typed number that comes back from another unit also carries the tidying of its way there.
  return nearbyDecimal(value, TYPED_DIGITS, 2 * NOISE) ?? nearbyDecimal(value, TIDY_DIGITS, NOISE) ?? value;
}

/** Whether two sizes of a unit are the same but for rounding. */
export function sameSize(a: number, b: number): boolean {
  return Math.abs(a - b) <= 4 * NOISE * Math.abs(b);
}

/** The exponent, if the factor is a power of ten. */
export function decadesOf(factor: number): number | undefined {
  const decades = Math.round(Math.log10(factor));
  return sameSize(factor, Number(`1e${decades}`)) ? decades : undefined;
}

/** Multiplies as one would on paper: a power of ten only moves the point, and 0.1 × 3 is 0.3. */
export function scaled(value: number, factor: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const decades = decadesOf(factor);
  if (decades === undefined) return withoutNoise(value * factor);
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + decades}`);
}
