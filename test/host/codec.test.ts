import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pack, unpack } from '../../core/host/api/codec.ts';

test('typed arrays, maps and any double survive the wire', () => {
  const arrays = fc.oneof(
    fc.float64Array(),
    fc.float32Array(),
    fc.int32Array(),
    fc.uint16Array(),
    fc.uint8Array(),
  );
  fc.assert(
    fc.property(arrays, fc.string(), (array, name) => {
      const value = {
        name,
        view: array.subarray(1),
        groups: new Map([[name, array]]),
        far: [Infinity, NaN, 0.1],
      };
      expect(unpack(pack(value))).toEqual(value);
    }),
    { seed: 1 },
  );
});
