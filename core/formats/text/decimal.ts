const ZERO = 48;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const LOWER_CASE = 32;
const LETTER_D = 100;
const LETTER_E = 101;

/** Any whole number of this many digits is a double exactly, as is ten to any power up to 22. */
const EXACT_DIGITS = 15;
const EXACT_POWER = 22;
const TABLE_POWER = 64;

/** Powers of ten as the sums of two doubles, from 10^-TABLE_POWER up. */
const POWERS = new Float64Array(2 * TABLE_POWER + 1);
const POWER_TAILS = new Float64Array(POWERS.length);
for (let power = -TABLE_POWER; power <= TABLE_POWER; power++) {
  const head = Number(`1e${power}`);
  const scaled = ((10n ** BigInt(power + TABLE_POWER)) << 400n) / 10n ** BigInt(TABLE_POWER);
  POWERS[power + TABLE_POWER] = head;
  POWER_TAILS[power + TABLE_POWER] = Number(scaled - BigInt(head * 2 ** 400)) / 2 ** 400;
}

/** What rounding takes from the product of two doubles (Dekker). */
function productError(a: number, b: number): number {
  const splitA = a * 134217729;
  const splitB = b * 134217729;
  const highA = splitA - (splitA - a);
  const highB = splitB - (splitB - b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - a * b + highA * lowB + lowA * highB + lowA * lowB;
}

/**
 * (leading · 10^trailingDigits + trailing) · 10^power in double-double arithmetic; NaN where that is too near
 * the middle between two doubles to tell which is right.
 */
function scaleLong(leading: number, trailing: number, trailingDigits: number, power: number): number {
  if (Math.abs(power) > TABLE_POWER || trailingDigits > EXACT_DIGITS) return NaN;
  const shift = POWERS[trailingDigits + TABLE_POWER];
  const shifted = leading * shift;
  const digits = shifted + trailing;
  const digitsTail = trailing - (digits - shifted) + productError(leading, shift);
  const scale = POWERS[power + TABLE_POWER];
  const head = digits * scale;
  const tail = productError(digits, scale) + digitsTail * scale + digits * POWER_TAILS[power + TABLE_POWER];
  const doubt = head * 2 ** -95;
  const value = head + (tail + doubt);
  return value === head + (tail - doubt) ? value : NaN;
}

function parseByString(bytes: Uint8Array, start: number, end: number): number {
  const value = Number(new TextDecoder().decode(bytes.subarray(start, end)).replace(/d/i, 'e'));
  return Number.isFinite(value) ? value : NaN;
}

/** The whole number, with or without a sign, that fills a range of bytes; else NaN. */
export function parseInteger(bytes: Uint8Array, start: number, end: number): number {
  const negative = bytes[start] === MINUS;
  let at = negative || bytes[start] === PLUS ? start + 1 : start;
  if (at >= end) return NaN;
  let value = 0;
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit < 0 || digit > 9) return NaN;
    value = 10 * value + digit;
  }
  return negative ? 0 - value : value;
}

/** The double nearest to the decimal that fills a range of bytes; NaN if it is none, or overflows. D is as E. */
export function parseDecimal(bytes: Uint8Array, start: number, end: number): number {
  const negative = bytes[start] === MINUS;
  const first = negative || bytes[start] === PLUS ? start + 1 : start;
  let leading = 0;
  let trailing = 0;
  let significant = 0;
  let point = -1;
  let at = first;
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) {
      if (significant < EXACT_DIGITS) leading = 10 * leading + digit;
      else trailing = 10 * trailing + digit;
      if (leading > 0) significant++;
    } else if (bytes[at] === POINT && point < 0) point = at;
    else break;
  }
  if (at - first <= (point < 0 ? 0 : 1)) return NaN;

  let power = point < 0 ? 0 : point + 1 - at;
  if (at < end) {
    const letter = bytes[at] | LOWER_CASE;
    if (letter !== LETTER_E && letter !== LETTER_D) return NaN;
    power += parseInteger(bytes, at + 1, end);
    if (Number.isNaN(power)) return NaN;
  }

  let value: number;
  if (significant <= EXACT_DIGITS && Math.abs(power) <= EXACT_POWER) {
    // Both operands are exact, so the one rounding is the right one (Clinger).
    value = power < 0 ? leading / POWERS[TABLE_POWER - power] : leading * POWERS[TABLE_POWER + power];
  } else {
    value = scaleLong(leading, trailing, Math.max(significant - EXACT_DIGITS, 0), power);
    if (Number.isNaN(value)) value = parseByString(bytes, first, end);
  }
  return negative ? -value : value;
}

/** {@link parseDecimal} for a string. */
export function parseDecimalText(text: string): number {
  const bytes = Buffer.from(text);
  return parseDecimal(bytes, 0, bytes.length);
}
