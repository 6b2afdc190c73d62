import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDecimalText } from '../../../core/formats/text/decimal.ts';

const settings = { seed: 1, numRuns: 5000 };

test('any decimal is rounded as the language rounds it', () => {
  const digits = fc.stringMatching(/^[0-9]{1,20}$/, { size: 'max' });
  const exponent = fc.integer({ min: -90, max: 90 });
  const property = fc.property(digits, digits, exponent, (whole, fraction, power) => {
    const exact = Number(`-${whole}.${fraction}e${power}`);
    return Object.is(parseDecimalText(`-${whole}.${fraction}D${power}`), exact);
  });
  fc.assert(property, settings);
});

test('every double comes back from 17 digits', () => {
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });
  const scaled = fc.integer().map((n) => n / 7e5);
  const property = fc.property(fc.oneof(doubles, scaled), (x) => parseDecimalText(x.toPrecision(17)) === x);
  fc.assert(property, settings);
});

test.each(['9007199254740993', '9007199254740995', '9007199254740993.0000001', '1e23', '.5', '+5.', '0e999'])(
  'the hard case %s',
  (text) => expect(parseDecimalText(text)).toBe(Number(text)),
);

test.each(['', '-', '.', '-1.o', '1e', '1e+', 'e5', '1.2.3', '1e2.5', '0x10', 'NaN', '1e999', '1-3', '１'])(
  '"%s" is no number',
  (text) => expect(parseDecimalText(text)).toBeNaN(),
);
