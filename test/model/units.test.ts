import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as D from '../../core/model/units/dimensions.ts';
import { unitLabel } from '../../core/model/units/labels.ts';
import { parseQuantity } from '../../core/model/units/parse-quantity.ts';
import { convertValue, fromSI, toSI, UNIT_SYSTEMS } from '../../core/model/units/systems.ts';

const [si, tonMm, kgMmMs, cgs, inch] = UNIT_SYSTEMS;
const odd = { name: 'odd', mass: 3, length: 0.5, time: 7 };
const DIMENSIONS = Object.values(D).filter((entry) => Array.isArray(entry)) as D.Dimension[];

test.each([
  [D.STRESS, ['Pa', 'MPa', 'GPa', 'dyn/cm²', 'psi']],
  [D.FORCE, ['N', 'N', 'kN', 'dyn', 'lbf']],
  [D.MOMENT, ['N·m', 'N·mm', 'kN·mm', 'dyn·cm', 'lbf·in']],
  [D.DENSITY, ['kg/m³', 't/mm³', 'kg/mm³', 'g/cm³', 'lbf·s²/in⁴']],
  [D.CONDUCTIVITY, ['W/(m·K)', 'mW/(mm·K)', 'kW/(mm·K)', 'erg/(s·cm·K)', 'lbf/(s·K)']],
  [D.SPECIFIC_HEAT, ['J/(kg·K)', 'mJ/(t·K)', 'J/(kg·K)', 'erg/(g·K)', 'in²/(s²·K)']],
  [D.ANGULAR_VELOCITY, ['rad/s', 'rad/s', 'rad/ms', 'rad/s', 'rad/s']],
  [D.PER_TEMPERATURE, ['1/K', '1/K', '1/K', '1/K', '1/K']],
])('the labels of %j', (dimension, labels) => {
  expect(UNIT_SYSTEMS.map((system) => unitLabel(dimension, system))).toEqual(labels);
});

test('every label reads back as one of the system', () => {
  for (const system of [...UNIT_SYSTEMS, odd])
    for (const dimension of DIMENSIONS)
      expect(parseQuantity(`2.5 ${unitLabel(dimension, system)}`, dimension, system)).toBe(2.5);
});

describe('a quantity', () => {
  test.each([
    ['210 GPa', D.STRESS, tonMm, 210000],
    ['２１０　ＧＰａ', D.STRESS, kgMmMs, 210],
    ['2.1×10⁵ N/㎟', D.STRESS, si, 2.1e11],
    ['1 kgf/mm2', D.STRESS, tonMm, 9.80665],
    ['29 Msi', D.STRESS, inch, 29e6],
    ['7.85 g/cm³', D.DENSITY, tonMm, 7.85e-9],
    ['7850 kg m^-3', D.DENSITY, cgs, 7.85],
    ['1 g', D.ACCELERATION, tonMm, 9806.65],
    ['3 ft', D.LENGTH, inch, 36],
    ['12e-6/K', D.PER_TEMPERATURE, si, 12e-6],
    ['5 µm/(m·°F)', D.PER_TEMPERATURE, si, 9e-6],
    ['50 W/mK', D.CONDUCTIVITY, tonMm, 50],
    ['460000000 mJ/ton.K', D.SPECIFIC_HEAT, si, 460],
    ['3000 rpm', D.FREQUENCY, si, 50],
    ['−1.5D3', D.FORCE, inch, -1500],
    ['293.15 K', D.TEMPERATURE, si, 20],
    ['212 °F', D.TEMPERATURE, inch, 100],
    ['20 ℃', D.TEMPERATURE, inch, 20],
    ['20 K', D.TEMPERATURE_DIFFERENCE, si, 20],
    ['18 °F', D.TEMPERATURE_DIFFERENCE, si, 10],
  ])('%s', (text, dimension, system, value) => {
    expect(parseQuantity(text, dimension, system)).toBe(value);
  });

  test('agrees with the factors of NIST SP 811', () => {
    expect(parseQuantity('1 psi', D.STRESS, si)).toBeCloseTo(6894.757, 3);
    expect(parseQuantity('1 lb/in^3', D.DENSITY, si)).toBeCloseTo(27679.9, 1);
    expect(parseQuantity('1 Btu/(h ft °F)', D.CONDUCTIVITY, si)).toBeCloseTo(1.730735, 6);
    expect(parseQuantity('1 lbf-ft', D.MOMENT, si)).toBeCloseTo(1.355818, 6);
    expect(parseQuantity('1 rpm', D.ANGULAR_VELOCITY, si)).toBeCloseTo(0.1047198, 7);
    expect(parseQuantity('1 Hz', D.ANGULAR_VELOCITY, si)).toBeCloseTo(2 * Math.PI, 13);
  });

  test.each([
    ['210 kg', /wrong kind of unit.*MPa/],
    ['210 Mpa', /letter case/],
    ['1,5 MPa', /decimal point/],
    ['1 000 MPa', /thousands/],
    ['1 N/(mm', /cannot be read/],
    ['GPa', /not a number/],
    ['1e999', /too large/],
  ])('%s is refused', (text, message) => {
    expect(() => parseQuantity(text, D.STRESS, tonMm)).toThrow(message);
  });
});

test('a short decimal comes back from any other system as it was', () => {
  const system = fc.constantFrom(...UNIT_SYSTEMS, odd);
  const decimal = fc.tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.integer({ min: -18, max: 6 }));
  fc.assert(
    fc.property(
      decimal,
      fc.constantFrom(...DIMENSIONS),
      system,
      system,
      ([digits, exponent], dimension, a, b) => {
        const value = Number(`${digits}e${exponent}`);
        expect(convertValue(convertValue(value, dimension, a, b), dimension, b, a)).toBe(value);
        expect(fromSI(toSI(value, dimension, a), dimension, a)).toBe(value);
      },
    ),
    { seed: 1, numRuns: 3000 },
  );
});
