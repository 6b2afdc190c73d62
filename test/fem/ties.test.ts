import { describe, expect, test } from 'vitest';
import { findTies } from '../../core/fem/ties/find-ties.ts';
import { withoutTieEquations, withTieEquations } from '../../core/fem/ties/saved-equations.ts';
import { unpackEquations } from '../../core/model/equations.ts';
import { assembly, block, tied, withGroups } from '../helpers/assemblies.ts';
import { relativeError } from '../helpers/matrices.ts';
import {
  condition,
  deformed,
  equationsOf,
  hold,
  material,
  nodeAt,
  pointOf,
  push,
  section,
  solve,
  steelModel,
  total,
} from '../helpers/static-model.ts';

const near = (a, b) => Math.abs(a - b) < 1e-9;
const SIDES = {
  X0: (x) => near(x, 0),
  Y0: (_, y) => near(y, 0),
  Z0: (_, __, z) => near(z, 0),
  TOP: (_, __, z) => near(z, 2),
  OUTSIDE: (...point) => point.some((x) => near(x, 0) || near(x, 2)),
};
const PRESSED = [
  hold('X0', 1),
  hold('Y0', 2),
  hold('Z0', 3),
  condition('pressure', 'TOP', { value: 10 }, 'S'),
];
const deviation = (stress, exact) =>
  relativeError(
    stress.nodal,
    stress.nodal.map((_, k) => exact[k % 6]),
  );

/** A cube of side 2: one block below, and two above it that meet in a T. */
function threeBlocks([a, b, c], scale = 1) {
  const cells = (...counts) => counts.map((count) => scale * count);
  const blocks = [
    block(a, [0, 0, 0], [2, 2, 1], cells(5, 4, 2)),
    block(b, [0, 0, 1], [0.9, 2, 1], cells(3, 5, 3)),
    block(c, [0.9, 0, 1], [1.1, 2, 1], cells(2, 3, 4)),
  ];
  return tied(withGroups(assembly(...blocks), SIDES));
}

describe.each([
  [[361, 361, 361]],
  [[341, 361, 351]],
  [[342, 342, 342]],
  [[362, 342, 352]],
  [[361, 362, 342]],
])('three blocks of %j', (types) => {
  const { mesh, ties, found } = threeBlocks(types);

  test('are found to touch in three places', () => {
    expect(found.map(({ area }) => Number(area.toFixed(9)))).toEqual([1.8, 2.2, 2]);
    expect(findTies(mesh, ties)).toEqual([]);
  });

  test('carry a pressure as a uniform stress', async () => {
    const { stress, warnings } = await solve(mesh, steelModel(PRESSED, { ties }));
    expect(deviation(stress, [0, 0, -10, 0, 0, 0])).toBeLessThan(1e-8);
    expect(warnings).toEqual([]);
  });

  test('pass the patch test in shear and tension, with the whole outside prescribed', async () => {
    const field = ([x, y, z]) => [1e-3 * z, 2e-3 * x, 1e-3 * (y + z)];
    const conditions = [...mesh.nodeGroups.get('OUTSIDE')].flatMap((node) =>
      field(pointOf(mesh, node)).map((value, axis) => hold(mesh.nodeIds[node], axis + 1, axis + 1, value)),
    );
    const materials = [material('STEEL', { youngsModulus: 2000, poissonRatio: 0 })];
    const { stress } = await solve(mesh, steelModel(conditions, { ties, materials }));
    expect(deviation(stress, [0, 0, 2, 2, 1, 1])).toBeLessThan(1e-8);
  });
});

test('distorted faces pass the patch test to the accuracy of the quadrature', async () => {
  const bent = (part, amount) =>
    deformed(part, ([x, y, z]) => [
      x + amount * x * (2 - x) * Math.sin(3 * y),
      y + amount * y * (2 - y) * Math.cos(2 * x),
      z,
    ]);
  const blocks = [
    bent(block(361, [0, 0, 0], [2, 2, 1], [4, 5, 1]), 0.1),
    bent(block(361, [0, 0, 1], [2, 2, 1], [6, 3, 1]), -0.08),
  ];
  const { mesh, ties } = tied(withGroups(assembly(...blocks), SIDES));
  expect(
    deviation((await solve(mesh, steelModel(PRESSED, { ties }))).stress, [0, 0, -10, 0, 0, 0]),
  ).toBeLessThan(1e-6);
});

test('a tied cantilever bends like one piece', async () => {
  const tip = async (...blocks) => {
    const { mesh, ties } = tied(withGroups(assembly(...blocks), SIDES));
    const weight = condition('bodyForce', 'ALL', { value: 1 }, 'BZ');
    return (await solve(mesh, steelModel([hold('X0', 1, 3), weight], { ties }))).displacement[
      3 * nodeAt(mesh, [20, 0, 0]) + 2
    ];
  };
  const whole = await tip(block(362, [0, 0, 0], [20, 2, 2], [20, 2, 2]));
  const joined = await tip(
    block(362, [0, 0, 0], [7, 2, 2], [7, 2, 2]),
    block(342, [7, 0, 0], [13, 2, 2], [13, 3, 5]),
  );
  expect(Math.abs(joined / whole - 1)).toBeLessThan(5e-4);
});

describe('two faceted rings, one in the other', () => {
  const ring = (radius, count) =>
    deformed(block(361, [0, 0, 0], [1, 1, 1], [1, count, 2]), ([u, v, z]) => [
      (radius + u) * Math.cos(3 * v),
      (radius + u) * Math.sin(3 * v),
      z,
    ]);
  const { mesh, ties, found } = tied(
    withGroups(assembly(ring(4, 7), ring(5, 11)), { BORE: (x, y) => near(Math.hypot(x, y), 4) }),
  );

  test('touch all round', () => {
    expect(found.map(({ faces }) => faces.map((keys) => keys.length))).toEqual([[14, 22]]);
  });

  test('turn together with no stress, in spite of the gap', async () => {
    const turn = ([x, y, z]) => [0.001 * (z - y), 0.001 * x, -0.001 * x];
    const conditions = [...mesh.nodeGroups.get('BORE')].flatMap((node) =>
      turn(pointOf(mesh, node)).map((value, axis) => hold(mesh.nodeIds[node], axis + 1, axis + 1, value)),
    );
    const { displacement } = await solve(mesh, steelModel(conditions, { ties }));
    expect(relativeError(displacement, deformed(mesh, turn).coordinates)).toBeLessThan(1e-10);
  });
});

test('parts that stand apart, or meet only along an edge, are not tied', () => {
  const base = block(361, [0, 0, 0], [1, 1, 1], [2, 2, 2]);
  expect(findTies(assembly(base, block(361, [0, 0, 1.02], [1, 1, 1], [3, 3, 3])))).toEqual([]);
  expect(findTies(assembly(base, block(361, [0, 0, 1.02], [1, 1, 1], [3, 3, 3])), [], 0.03)).toHaveLength(1);
  expect(findTies(assembly(base, block(361, [1, 0, 1], [1, 1, 1], [3, 3, 3])))).toEqual([]);
});

test('a small block on a large one passes its load on, and ties no more than it covers', async () => {
  const { mesh, ties } = tied(
    withGroups(
      assembly(block(361, [0, 0, 0], [4, 4, 1], [9, 9, 2]), block(361, [1, 1.3, 1], [1, 1, 1], [2, 2, 2])),
      SIDES,
    ),
  );
  const model = steelModel([hold('Z0', 1, 3), push('TOP', 1, 1)], { ties });
  expect(total((await solve(mesh, model)).reaction, 0)).toBeCloseTo(-9, 8);
  expect(withTieEquations(mesh, model).constants).toHaveLength(27);
});

test('the saved equations name each slave once, give the same answer, and are told from the own ones', async () => {
  const { mesh, ties } = threeBlocks([342, 361, 362]);
  const own = equationsOf([[0, [nodeAt(mesh, [2, 0, 2]), 3, 1], [nodeAt(mesh, [2, 2, 2]), 3, -1]]]);
  const model = steelModel([hold('Z0', 1, 3), hold('Y0', 2), push('TOP', 1, 1)], { ties, equations: own });
  const saved = withTieEquations(mesh, model);
  const rows = unpackEquations(saved)
    .slice(1)
    .map(({ terms }) => terms.map(({ node, dof }) => 3 * node + dof));
  const slaves = new Set(rows.map(([slave]) => slave));
  expect(slaves.size).toBe(rows.length);
  expect(rows.flatMap((row) => row.slice(1)).filter((master) => slaves.has(master))).toEqual([]);
  const plain = await solve(mesh, { ...model, ties: [], equations: saved });
  expect(relativeError(plain.displacement, (await solve(mesh, model)).displacement)).toBeLessThan(1e-9);
  expect(withoutTieEquations(mesh, saved, ties)).toEqual(own);
});

test.each([
  [[361, 361, 361], 4, 0],
  [[361, 361, 361], 4, 1],
  [[361, 361, 361], 4, 2],
  [[342, 342, 342], 2, 1],
  [[362, 341, 342], 2, 2],
])(
  'multigrid is not spoilt by ties among %j, %i times as fine, where block %i is 1000 times stiffer',
  async (types, scale, stiff) => {
    const { mesh, ties } = threeBlocks(types, scale);
    const materials = [material('SOFT', { youngsModulus: 210 }), material('HARD')];
    const sections = [0, 1, 2].map((k) => section(`P${k}`, k === stiff ? 'HARD' : 'SOFT'));
    const model = steelModel([hold('Z0', 1, 3), condition('bodyForce', 'ALL', { value: 1 }, 'BX')], {
      ties,
      materials,
      sections,
    });
    const { summary } = await solve(mesh, model, { solver: 'multigrid', threads: 2 });
    expect(summary.iterations).toBeLessThanOrEqual(30);
  },
);
