import { expect, test } from 'vitest';
import { changeOrder } from '../../core/mesh/operations/order.ts';
import { mergeNodes } from '../../core/mesh/operations/merge.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { assembly, block, withGroups } from '../helpers/assemblies.ts';
import { hold, push, solve, steelModel } from '../helpers/static-model.ts';

function merged(...blocks) {
  const { mesh } = mergeNodes(assembly(...blocks), new Reporter());
  return withGroups(mesh, { ROOT: (x) => x === 0, TIP: (x) => x === 2 });
}

async function warningsOf(mesh) {
  return (await solve(mesh, steelModel([hold('ROOT', 1, 3), push('TIP', 1, 1)]))).warnings;
}

test('mid-side nodes against linear elements are warned of, until the order is raised', async () => {
  const mesh = merged(
    block(361, [0, 0, 0], [1, 1, 1], [1, 2, 2]),
    block(362, [1, 0, 0], [1, 1, 1], [1, 2, 2]),
  );
  expect(await warningsOf(mesh)).toEqual([expect.stringMatching(/linear and quadratic.*\(12 in all\)/)]);
  expect(await warningsOf(changeOrder(mesh, 2, new Reporter()).mesh)).toEqual([]);
});

test('elements that lie on each other are warned of', async () => {
  const whole = block(341, [0, 0, 0], [2, 1, 1], [2, 1, 1]);
  expect(await warningsOf(merged(whole))).toEqual([]);
  expect(await warningsOf(merged(whole, block(341, [0, 0, 0], [1, 1, 1], [1, 1, 1])))).toEqual([
    expect.stringMatching(/^elements 1 and 13 have the same nodes.*\(6 in all\)/),
  ]);
});
