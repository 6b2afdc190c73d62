// Numbers as ASCII, written straight into bytes. Each function returns the position after what it wrote.

/** No number takes more bytes than this. */
export const MAX_NUMBER_BYTES = 32;

const ZERO = 0x30;
const MINUS = 0x2d;
const PLUS = 0x2b;
const POINT = 0x2e;
const LETTER_E = 0x45;

/** Beyond these powers of ten the double-double products would overflow or lose bits. */
const MAX_EXPONENT = 270;
const TABLE_CENTRE = MAX_EXPONENT + 20;
/** 10^k as the sum of two doubles, at `2 (k + TABLE_CENTRE)`; filled as needed. */
const powersOfTen = new Float64Array(2 * (2 * TABLE_CENTRE + 1));

function tabulate(exponent: number): void {
  const high = Number(`1e${exponent}`);
  const power = 10n ** BigInt(Math.abs(exponent));
  // `high` times 2^shift is a whole number, so the remainder can be found exactly.
  const shift = Math.max(0, 60 - Math.floor(Math.log2(high)));
  const scaled = BigInt(high * 2 ** shift);
  const one = 1n << BigInt(shift);
  const low = exponent >= 0 ? Number(power * one - scaled) : Number(one - scaled * power) / Number(power);
  powersOfTen.set([high, low / 2 ** shift], 2 * (exponent + TABLE_CENTRE));
}

function slotOfPower(exponent: number): number {
  const slot = 2 * (exponent + TABLE_CENTRE);
  if (powersOfTen[slot] === 0) tabulate(exponent);
  return slot;
}

const scratch = new DataView(new ArrayBuffer(8));

/** The power of ten of a positive number's first digit; one too high for a double just short of a power. */
function decimalExponent(size: number): number {
  scratch.setFloat64(0, size);
  const estimate = Math.floor(((scratch.getUint16(0) >> 4) - 1023) * Math.LOG10E * Math.LN2);
  if (Math.abs(estimate) > MAX_EXPONENT) return estimate;
  return size >= powersOfTen[slotOfPower(estimate + 1)] ? estimate + 1 : estimate;
}

/** The rounding error of `a * b` (Dekker). */
function productError(a: number, b: number): number {
  const splitA = 134217729 * a;
  const splitB = 134217729 * b;
  const highA = splitA - (splitA - a);
  const highB = splitB - (splitB - b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - a * b + highA * lowB + lowA * highB + lowA * lowB;
}

/** Exactly `count` digits of a whole number below 2^31. */
function printDigits(bytes: Uint8Array, at: number, value: number, count: number): number {
  for (let k = at + count - 1, rest = value | 0; k >= at; k--) {
    const quotient = (rest / 10) | 0;
    bytes[k] = ZERO + rest - 10 * quotient;
    rest = quotient;
  }
  return at + count;
}

function printAscii(bytes: Uint8Array, at: number, text: string): number {
  for (let k = 0; k < text.length; k++) bytes[at++] = text.charCodeAt(k);
  return at;
}

/** A safe integer. */
export function printInteger(bytes: Uint8Array, at: number, value: number): number {
  if (value < 0) bytes[at++] = MINUS;
  const size = Math.abs(value);
  if (size >= 1e9) {
    const low = size % 1e9;
    return printDigits(bytes, printInteger(bytes, at, (size - low) / 1e9), low, 9);
  }
  let count = 1;
  for (let limit = 10; size >= limit; limit *= 10) count++;
  return printDigits(bytes, at, size, count);
}

/** What C prints for `%.{decimals}E`, by way of strings. */
export function scientific(value: number, decimals: number): string {
  if (Number.isNaN(value)) return 'NAN';
  if (!Number.isFinite(value)) return value > 0 ? 'INF' : '-INF';
  return value.toExponential(decimals).replace(/e([+-])(\d+)$/, (_, sign: string, digits: string) => {
    return `E${sign}${digits.padStart(2, '0')}`;
  });
}

/** `%.16E`: 17 correctly rounded digits, found by scaling to an integer in double-double arithmetic. */
export function printScientific(bytes: Uint8Array, at: number, value: number): number {
  if (value === 0) return printAscii(bytes, at, '0.0000000000000000E+00');
  const size = Math.abs(value);
  const exponent = decimalExponent(size);
  if (Math.abs(exponent) > MAX_EXPONENT) return printAscii(bytes, at, scientific(value, 16));

  const slot = slotOfPower(16 - exponent);
  const whole = size * powersOfTen[slot];
  const remainder = productError(size, powersOfTen[slot]) + size * powersOfTen[slot + 1];
  const correction = Math.floor(remainder + 0.5);
  let high = Math.floor(whole / 1e9);
  let low = whole - high * 1e9 + correction;
  const carry = Math.floor(low / 1e9);
  high += carry;
  low -= carry * 1e9;
  const nearTie = Math.abs(remainder - correction) > 0.5 - 1e-9;
  if (nearTie || whole - 1e16 + remainder < 0 || high >= 1e8) {
    return printAscii(bytes, at, scientific(value, 16));
  }

  if (value < 0) bytes[at++] = MINUS;
  printDigits(bytes, at + 1, high, 8);
  bytes[at] = bytes[at + 1];
  bytes[at + 1] = POINT;
  at = printDigits(bytes, at + 9, low, 9);
  bytes[at++] = LETTER_E;
  bytes[at++] = exponent < 0 ? MINUS : PLUS;
  return printDigits(bytes, at, Math.abs(exponent), Math.abs(exponent) < 100 ? 2 : 3);
}

/** Text that reads back as the same double: a plain decimal, the shortest, where 15 digits do, else `%.16E`. */
export function printRoundTrip(bytes: Uint8Array, at: number, value: number): number {
  if (value === 0) return printAscii(bytes, at, '0.0');
  const size = Math.abs(value);
  if (!(size >= 1e-5 && size < 1e14)) return printScientific(bytes, at, value);
  let decimals = 14 - decimalExponent(size);
  const scale = powersOfTen[slotOfPower(decimals)];
  const digits = Math.round(size * scale);
  // Both operands are exact, so the quotient is the double that a reader would find (Clinger).
  if (digits / scale !== size) return printScientific(bytes, at, value);

  if (value < 0) bytes[at++] = MINUS;
  const whole = Math.floor(size);
  at = printInteger(bytes, at, whole);
  bytes[at++] = POINT;
  const fraction = digits - whole * scale;
  const firstDecimal = at;
  for (; decimals > 18; decimals--) bytes[at++] = ZERO;
  if (decimals > 9) at = printDigits(bytes, at, Math.floor(fraction / 1e9), decimals - 9);
  at = printDigits(bytes, at, fraction % 1e9, Math.min(decimals, 9));
  while (at > firstDecimal + 1 && bytes[at - 1] === ZERO) at--;
  return at;
}
