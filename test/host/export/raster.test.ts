import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Camera } from '../../../core/host/export/picture/camera.ts';
import { Raster } from '../../../core/host/export/picture/raster.ts';

const CORNERS = Int32Array.of(0, 1, 2);
const flat = (z) => Float64Array.of(0, 0, z, 40, 0, z, 0, 40, z);
const redAt = ({ pixels, width }, x, y) => pixels[3 * (y * width + x)];

test('the nearer face shows, whichever is drawn first', () => {
  const depths = fc.uniqueArray(fc.integer({ min: 0, max: 200 }), { minLength: 2, maxLength: 5 });
  fc.assert(
    fc.property(depths, (given) => {
      const raster = new Raster(40, 40);
      for (const z of given) raster.triangle(flat(z), CORNERS, new Float64Array(3), Uint8Array.of(z, 0, 0));
      expect([redAt(raster, 5, 5), redAt(raster, 35, 35)]).toEqual([Math.max(...given), 255]);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('bands change where the interpolated value crosses their borders', () => {
  const raster = new Raster(40, 40);
  raster.triangle(flat(0), CORNERS, Float64Array.of(0, 1, 0), Uint8Array.of(10, 0, 0, 90, 0, 0));
  expect([19, 21].map((x) => redAt(raster, x, 3))).toEqual([10, 90]);
});

test('seen from +Z, X runs to the right, Y upward and Z toward the eye, all to one scale', () => {
  const camera = new Camera({ from: [0, 0, 1], up: [0, 1, 0] }, Float64Array.of(-1, -1, -1, 1, 1, 1));
  const [x, y, z] = camera.place([1, 1, 1]);
  expect(z).toBeGreaterThan(100);
  expect([x - camera.width / 2, camera.height / 2 - y]).toEqual([z, z]);
});
