import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IdIndex } from '../../core/mesh/id-index.ts';

test('it agrees with a Map, whether ids are dense, scattered or set again', () => {
  const run = fc.tuple(
    fc.constantFrom(0, 1, 900, 3000, 2 ** 31 - 5000),
    fc.integer({ min: 1, max: 3 }),
    fc.nat(1500),
  );
  fc.assert(
    fc.property(fc.array(run, { maxLength: 5 }), (runs) => {
      const index = new IdIndex();
      const expected = new Map();
      const ids = runs.flatMap(([first, step, length]) => Array.from({ length }, (_, k) => first + step * k));
      ids.forEach((id, k) => {
        index.set(id, k);
        expected.set(id, k);
      });
      const asked = [-1, 1.5, 2 ** 32 + 1, ...ids, ...ids.map((id) => id + 1)];
      expect(asked.filter((id) => index.get(id) !== (expected.get(id) ?? -1))).toEqual([]);
    }),
    { seed: 1, numRuns: 60 },
  );
});
