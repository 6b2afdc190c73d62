import { expect, test } from 'vitest';
import { assembly, block, tied, withGroups } from '../helpers/assemblies.ts';
import { relativeError } from '../helpers/matrices.ts';
import { condition, deformed, hold, solve, STEEL, steelModel } from '../helpers/static-model.ts';

const ROLLERS = [hold('X0', 1), hold('Y0', 2), hold('Z0', 3)];
const faceCounts = (found) => found.map(({ faces }) => faces.map(({ length }) => length));

test('thin sheets are tied where they touch, and not through each other', async () => {
  const sheets = [0, 1, 2].map((k) => block(361, [0, 0, 0.1 * k], [100, 50, 0.1], [2 + k, 1 + k, 1]));
  const { mesh, ties, found } = tied(
    withGroups(assembly(...sheets), {
      X0: (x) => x === 0,
      X1: (x) => x === 100,
      Y0: (_x, y) => y === 0,
      Z0: (_x, _y, z) => z === 0,
    }),
  );
  expect(faceCounts(found)).toEqual([
    [2, 6],
    [6, 12],
  ]);
  const pull = condition('pressure', 'X1', { value: -100 }, 'S');
  const { displacement } = await solve(mesh, steelModel([...ROLLERS, pull], { ties }));
  const strain = 100 / STEEL.youngsModulus;
  const exact = deformed(mesh, ([x, y, z]) => [strain * x, -0.3 * strain * y, -0.3 * strain * z]);
  expect(relativeError(displacement, exact.coordinates)).toBeLessThan(1e-6);
});

test.each([361, 362])('a thin tube of %i in a sleeve is tied by its outside alone', (type) => {
  const flat = assembly(
    block(type, [50, 0, 0], [1, 1, 40], [1, 6, 2]),
    block(type, [51, 0, 0], [1, 1, 40], [1, 8, 3]),
  );
  const marked = withGroups(flat, { BETWEEN: (radius) => radius === 51 });
  const { found } = tied(
    deformed(marked, ([radius, turn, z]) => [
      radius * Math.cos((turn * Math.PI) / 2),
      radius * Math.sin((turn * Math.PI) / 2),
      z,
    ]),
  );
  expect(found.flatMap(({ faces }) => faces.flatMap((keys) => [...keys]))).toEqual([
    ...marked.surfaceGroups.get('BETWEEN'),
  ]);
});
