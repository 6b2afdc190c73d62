import fc from 'fast-check';
import { expect, test } from 'vitest';
import { misesStress, principalValues, principalVectors } from '../../core/analysis/output/invariants.ts';
import { dimensionOfField } from '../../core/analysis/output/registry.ts';
import { selectItems, warnOfSwitches } from '../../core/analysis/output/select.ts';
import { DIMENSIONLESS, STRESS } from '../../core/model/units/dimensions.ts';
import { Reporter } from '../../core/support/reporter.ts';

test('pure shear has the textbook invariants', () => {
  const shear = Float64Array.of(0, 0, 0, 0, 10, 0);
  expect(misesStress(shear)[0]).toBeCloseTo(10 * Math.sqrt(3), 12);
  expect([...principalValues(shear, 1)]).toEqual([10, 0, -10].map((value) => expect.closeTo(value, 12)));
  expect([...principalValues(shear, 0.5)]).toEqual([5, 0, -5].map((value) => expect.closeTo(value, 12)));
});

test('each principal vector is an eigenvector as long as its value, largest first', () => {
  const tensors = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 6, maxLength: 6 });
  const property = fc.property(tensors, (components) => {
    const [xx, yy, zz, xy, yz, zx] = components;
    const tensor = Float64Array.from(components);
    const values = principalValues(tensor, 1);
    expect(values[0] >= values[1] && values[1] >= values[2]).toBe(true);
    expect(values[0] + values[1] + values[2]).toBeCloseTo(xx + yy + zz, 10);
    principalVectors(tensor, 1).forEach(([x, y, z], rank) => {
      const image = [xx * x + xy * y + zx * z, xy * x + yy * y + yz * z, zx * x + yz * y + zz * z];
      expect(image).toEqual([x, y, z].map((value) => expect.closeTo(values[rank] * value, 10)));
      expect(Math.hypot(x, y, z)).toBeCloseTo(Math.abs(values[rank]), 10);
    });
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test('switches change the defaults, and the last one of an item decides', () => {
  const names = (switches) => selectItems('result', switches).map(({ name }) => name);
  expect(names([])).toEqual(['DISP', 'NSTRESS', 'NMISES']);
  const switches = [
    { item: 'EMISES', on: true },
    { item: 'NSTRESS', on: false },
    { item: 'REACTION', on: false },
    { item: 'REACTION', on: true },
  ];
  expect(names(switches)).toEqual(['DISP', 'REACTION', 'NMISES', 'EMISES']);
});

test('unknown and uncomputed items are warned of, and those of other analyses are not', () => {
  const events = [];
  const place = { file: 'a.cnt', line: 4 };
  const switches = ['NSTRES', 'VEL', 'TH_NSTRAIN'].map((item) => ({ item, on: true, place }));
  warnOfSwitches(switches, new Reporter((event) => events.push(event)));
  expect(events).toEqual([
    { kind: 'warning', place, message: expect.stringMatching(/NSTRES .*nearest known one is NSTRESS$/) },
    { kind: 'warning', place, message: expect.stringContaining('TH_NSTRAIN is not written') },
  ]);
});

test('a field is known by its label, numbered or not', () => {
  expect(dimensionOfField('NodalMISES')).toBe(STRESS);
  expect(dimensionOfField('GaussSTRAIN12')).toBe(DIMENSIONLESS);
  expect(dimensionOfField('Unheard')).toBeUndefined();
});
