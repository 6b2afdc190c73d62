/** A few roundings of a double. */
const NOISE = 2e-15;
/** So few digits that a number is seldom within the noise of one by chance. */
const TIDY_DIGITS = 13;

/** The short decimal that a computed number differs from only by rounding, or else the number itself. */
export function withoutNoise(value: number): number {
  const tidy = Number(value.toPrecision(TIDY_DIGITS));
  return Math.abs(tidy - value) <= NOISE * Math.abs(value) ? tidy : value;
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
