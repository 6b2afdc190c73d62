/** Four significant digits, with an exponent only where plain digits would be hard to read. */
export function formatNumber(value: number): string {
  if (value === 0) return '0';
  const size = Math.abs(value);
  return size >= 1e-3 && size < 9999.5 ? value.toPrecision(4) : value.toExponential(3);
}

export function formatCount(count: number): string {
  return count.toLocaleString('en');
}
