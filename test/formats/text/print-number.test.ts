import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  MAX_NUMBER_BYTES,
  printInteger,
  printRoundTrip,
  printScientific,
  scientific,
} from '../../../core/formats/text/print-number.ts';

const bytes = Buffer.alloc(3 + MAX_NUMBER_BYTES);
const printed = (print, value) => bytes.toString('latin1', 3, print(bytes, 3, value));
const holds = (values, check) => fc.assert(fc.property(values, check), { seed: 1, numRuns: 30_000 });

const anyBits = fc
  .tuple(fc.noBias(fc.integer()), fc.noBias(fc.integer()))
  .map((halves) => new Float64Array(Int32Array.from(halves).buffer)[0])
  .filter(Number.isFinite);
const typedIn = fc
  .tuple(
    fc.integer({ min: -1e15, max: 1e15 }),
    fc.integer({ min: 0, max: 14 }),
    fc.integer({ min: -22, max: 4 }),
  )
  .map(([digits, dropped, exponent]) => Number(`${Math.trunc(digits / 10 ** dropped)}e${exponent}`));

function neighbours(value) {
  const [bits] = new BigInt64Array(Float64Array.of(value).buffer);
  return [...new Float64Array(BigInt64Array.of(bits - 1n, bits, bits + 1n).buffer)];
}

test.each([
  [0, '0.0000000000000000E+00'],
  [1, '1.0000000000000000E+00'],
  [-0.1, '-1.0000000000000001E-01'],
  [1e23, '9.9999999999999992E+22'],
  [Number.MAX_VALUE, '1.7976931348623157E+308'],
  [Number.MIN_VALUE, '4.9406564584124654E-324'],
  [NaN, 'NAN'],
  [-Infinity, '-INF'],
])('%d is printed as C prints it', (value, text) => {
  expect(printed(printScientific, value)).toBe(text);
});

test('%.16E agrees with toExponential', () => {
  holds(fc.oneof(anyBits, typedIn), (value) => printed(printScientific, value) === scientific(value, 16));
});

test('both forms are right on either side of every power of ten and of two', () => {
  const powers = [
    ...Array.from({ length: 631 }, (_, k) => Number(`1e${k - 322}`)),
    ...Array.from({ length: 2096 }, (_, k) => 2 ** (k - 1072)),
  ];
  for (const value of powers.flatMap(neighbours)) {
    expect(printed(printScientific, value)).toBe(scientific(value, 16));
    expect(Number(printed(printRoundTrip, value))).toBe(value);
  }
});

test('a coordinate reads back as the same double', () => {
  const ordinary = fc.noBias(fc.integer()).map((k) => k / 7919);
  holds(fc.oneof(anyBits, typedIn, ordinary), (value) => Number(printed(printRoundTrip, value)) === value);
});

test('a coordinate that was typed in is as short as it was', () => {
  holds(
    typedIn.filter((value) => Math.abs(value) >= 1e-5 && Math.abs(value) < 1e14),
    (value) => printed(printRoundTrip, value) === (Number.isInteger(value) ? `${value}.0` : `${value}`),
  );
});

test('integers', () => {
  holds(fc.oneof(fc.integer(), fc.maxSafeInteger()), (value) => printed(printInteger, value) === `${value}`);
});
