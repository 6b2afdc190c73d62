/** A number to be edited: every digit, and an exponent in place of a row of zeros that nobody can count. */
export function numberText(value: number | undefined): string {
  if (value === undefined) return '';
  const plain = String(value);
  return /0{6}$|^-?0\.0{4}/.test(plain) ? value.toExponential().replace('+', '') : plain;
}
