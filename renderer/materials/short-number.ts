/** Up to six digits and no trailing zeros, as a handbook prints a figure. */
export function shortNumber(value: number): string {
  const rounded = Number(value.toPrecision(6));
  const size = Math.abs(rounded);
  return size === 0 || (size >= 1e-3 && size < 1e6)
    ? String(rounded)
    : rounded.toExponential().replace('+', '');
}
