import { expect, test } from 'vitest';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { listAt, sequence } from '../../core/support/arrays.ts';
import { relativeError } from '../helpers/matrices.ts';
import {
  condition,
  deformed,
  hold,
  nodeAt,
  pointOf,
  push,
  solve,
  STEEL,
  steelModel,
  total,
} from '../helpers/static-model.ts';

const block = { ...boxMesh(361, [4, 2, 2], [4, 2, 2]), elementGroups: new Map([['bracket', sequence(16)]]) };
const idAt = (mesh, ...point) => mesh.nodeIds[nodeAt(mesh, point)];

/** Some bricks of a grid, each a group named after its index. */
function bricks(cells, kept) {
  const grid = boxMesh(361, cells, cells);
  return {
    ...grid,
    elementIds: Int32Array.from(kept, (element) => element + 1),
    elementTypes: grid.elementTypes.slice(0, kept.length),
    elementNodes: {
      offsets: grid.elementNodes.offsets.slice(0, kept.length + 1),
      items: Int32Array.from(kept.flatMap((element) => [...listAt(grid.elementNodes, element)])),
    },
    elementGroups: new Map(kept.map((element, index) => [`brick${element}`, Int32Array.of(index)])),
    surfaceGroups: new Map(),
  };
}

test('a part on a hinge is refused, with the axis', async () => {
  const hinge = [0, 1, 2].map((z) => hold(idAt(block, 0, 0, z), 1, 3));
  await expect(solve(block, steelModel([...hinge, push('X1', 2, 1)]))).rejects.toThrow(
    'part `bracket` is free to rotate about Z',
  );
});

test('a skew hinge is named by its direction', async () => {
  const hinge = [hold(idAt(block, 0, 0, 0), 1, 3), hold(idAt(block, 2, 2, 0), 1, 3)];
  await expect(solve(block, steelModel([...hinge, push('X1', 3, 1)]))).rejects.toThrow(
    'free to rotate about (0.707, 0.707, 0)',
  );
});

test('a part with no support is refused, with the direction of its load', async () => {
  await expect(solve(block, steelModel([push('X1', 2, 1)]))).rejects.toThrow('free to move along Y');
});

test('a small load in a free direction is not lost beside a large one that is held', async () => {
  await expect(
    solve(block, steelModel([hold('X0', 1), push('X1', 1, 1e5), push('X1', 3, 1)])),
  ).rejects.toThrow('free to move along Z');
});

test('a brick that hangs on an edge of a held one is found, and nodes with no element are not', async () => {
  const mesh = bricks([2, 2, 1], [0, 3]);
  const held = [hold('X0', 1, 3), push(idAt(mesh, 2, 2, 1), 1, 1)];
  await expect(solve(mesh, steelModel(held))).rejects.toThrow('part `brick3` is free to rotate about Z');
  const { warnings, reaction } = await solve(mesh, steelModel([...held, hold(idAt(mesh, 2, 2, 0), 1)]));
  expect(warnings).toEqual([]);
  expect(total(reaction, 0)).toBeCloseTo(-1, 9);
});

test('two hinged parts that hold each other, as a three-hinged arch, are not free', async () => {
  const mesh = bricks([2, 2, 1], [0, 3]);
  const feet = [0, 1].flatMap((z) => [hold(idAt(mesh, 0, 1, z), 1, 3), hold(idAt(mesh, 2, 2, z), 1, 3)]);
  const { warnings, reaction } = await solve(mesh, steelModel([...feet, push(idAt(mesh, 1, 1, 0), 2, 1)]));
  expect(warnings).toEqual([]);
  expect(total(reaction, 1)).toBeCloseTo(-1, 9);
});

test.each(['direct', 'cg-ssor'])(
  'balanced loads on a free body give its stress and no drift, with %s',
  async (solver) => {
    const pulls = ['X0', 'X1'].map((side) => condition('pressure', side, { value: -100 }, 'S'));
    const { displacement, reaction, warnings } = await solve(block, steelModel(pulls), { solver });
    expect(warnings).toEqual([
      expect.stringMatching(/`bracket` is free to move and rotate in every direction/),
    ]);
    const strain = 100 / STEEL.youngsModulus;
    const exact = deformed(block, ([x, y, z]) =>
      [x - 2, -0.3 * (y - 1), -0.3 * (z - 1)].map((value) => strain * value),
    );
    expect(relativeError(displacement, exact.coordinates)).toBeLessThan(1e-7);
    expect(reaction.some(Boolean)).toBe(false);
  },
);

test('a motion that the load does not drive is named and removed', async () => {
  const { warnings, displacement } = await solve(
    block,
    steelModel([hold('X0', 1), hold('X0', 3), push('X1', 3, 1)]),
  );
  expect(warnings).toEqual([expect.stringMatching(/is free to move along Y; no load does work/)]);
  expect(total(displacement, 1)).toBeCloseTo(0, 14);
});

test('a long thin bar far from the origin is not taken for a free one', async () => {
  const bar = deformed(boxMesh(361, [2000, 1, 1], [200, 1, 1]), (point) => point.map((x) => x + 1e4));
  const { warnings, displacement } = await solve(bar, steelModel([hold('X0', 1, 3), push('X1', 1, 0.25)]));
  const [tip] = bar.nodeGroups.get('X1');
  expect(pointOf(bar, tip)[0]).toBe(12_000);
  expect(warnings).toEqual([]);
  expect(displacement[3 * tip] / (2000 / STEEL.youngsModulus)).toBeCloseTo(1, 2);
});

test("a 351's seventh mode, which is no rigid motion, is refused at a node", async () => {
  const pair = boxMesh(351, [1, 1, 1], [1, 1, 1]);
  const wedge = {
    ...pair,
    elementIds: Int32Array.of(1),
    elementTypes: Uint16Array.of(351),
    elementNodes: { offsets: Int32Array.of(0, 6), items: listAt(pair.elementNodes, 0) },
  };
  await expect(
    solve(wedge, steelModel([hold('Z0', 1, 3), push(idAt(wedge, 0, 0, 1), 1, 1)])),
  ).rejects.toThrow(/node \d+ has next to no stiffness/);
});
