import { describe, expect, test } from 'vitest';
import { SOLVER_NAMES } from '../../core/analysis/analysis.ts';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { EMPTY_MODEL } from '../../core/model/model.ts';
import { relativeError } from '../helpers/matrices.ts';
import {
  condition,
  deformed,
  hold,
  material,
  nodeAt,
  pointOf,
  push,
  SOLID_TYPES,
  solve,
  STEEL,
  steelModel,
  total,
} from '../helpers/static-model.ts';

const { youngsModulus: E, poissonRatio: NU, density: RHO, expansion: ALPHA } = STEEL;
const ROLLERS = [hold('X0', 1), hold('Y0', 2), hold('Z0', 3)];
const heat = (target, value) => condition('temperature', target, { value });

describe.each(SOLID_TYPES)('a block of %i', (type) => {
  const mesh = boxMesh(type, [4, 3, 2], [2, 2, 2]);

  test('under three pressures has them as its stress', async () => {
    const pressures = ['X1', 'Y1', 'Z1'].map((side, k) =>
      condition('pressure', side, { value: 10 * (k + 1) }, 'S'),
    );
    const { stress, reaction } = await solve(mesh, steelModel([...ROLLERS, ...pressures]));
    expect(
      relativeError(
        stress.nodal,
        stress.nodal.map((_, k) => [-10, -20, -30, 0, 0, 0][k % 6]),
      ),
    ).toBeLessThan(1e-10);
    expect(
      relativeError(
        [0, 1, 2].map((axis) => total(reaction, axis)),
        [60, 160, 360],
      ),
    ).toBeLessThan(1e-10);
  });

  test('heated between walls is compressed by E α ΔT', async () => {
    const model = steelModel([...ROLLERS, hold('X1', 1), heat('ALL', 120)], {
      initialTemperatures: [{ target: 'ALL', value: 20 }],
    });
    const { stress, strain } = await solve(mesh, model);
    expect(
      relativeError(
        stress.nodal,
        stress.nodal.map((_, k) => (k % 6 === 0 ? -E * ALPHA * 100 : 0)),
      ),
    ).toBeLessThan(1e-10);
    expect(strain.elemental[1] / ((1 + NU) * ALPHA * 100)).toBeCloseTo(1, 10);
  });
});

describe.each([342, 352, 361, 362])('a bar of %i', (type) => {
  const bar = boxMesh(type, [100, 4, 4], [25, 2, 2]);
  const tip = nodeAt(bar, [100, 2, 2]);
  const noContraction = { materials: [material('STEEL', { poissonRatio: 0 })] };

  test('bends under gravity by w L⁴ / 8 E I', async () => {
    const gravity = condition(
      'gravity',
      'ALL',
      { value: 9800, directionX: 0, directionY: 0, directionZ: -2 },
      'GRAV',
    );
    const { displacement } = await solve(bar, steelModel([hold('X0', 1, 3), gravity], noContraction));
    const deflection = (RHO * 9800 * 16 * 100 ** 4) / (8 * E * (4 ** 4 / 12));
    expect(Math.abs(-displacement[3 * tip + 2] / deflection - 1)).toBeLessThan(0.004);
  });

  test('stretches under a body force by b L² / 2 E', async () => {
    const { displacement } = await solve(
      bar,
      steelModel([hold('X0', 1, 3), condition('bodyForce', 'ALL', { value: 2 }, 'BX')], noContraction),
    );
    expect(displacement[3 * tip] / ((2 * 100 ** 2) / (2 * E))).toBeCloseTo(1, 6);
  });

  test('stretches when it spins by ρ ω² L³ / 3 E', async () => {
    const spin = condition(
      'centrifugal',
      'ALL',
      { value: 500, pointX: 0, pointY: 2, pointZ: 7, axisX: 0, axisY: 0, axisZ: 3 },
      'CENT',
    );
    const { displacement } = await solve(bar, steelModel([hold('X0', 1, 3), spin], noContraction));
    expect(displacement[3 * tip] / ((RHO * 500 ** 2 * 100 ** 3) / (3 * E))).toBeCloseTo(1, 3);
  });

  test('bends free of stress in a linear temperature field', async () => {
    const field = Array.from(bar.nodeIds, (id, node) => heat(id, 50 * pointOf(bar, node)[2]));
    const { stress } = await solve(bar, steelModel(field));
    expect(stress.nodal.reduce((most, value) => Math.max(most, Math.abs(value)))).toBeLessThan(
      1e-7 * E * ALPHA * 200,
    );
  });
});

test("a thick cylinder under pressure has Lamé's hoop stress", async () => {
  const ring = deformed(boxMesh(362, [1, 1, 1], [10, 12, 1]), ([u, v, z]) => {
    const [radius, angle] = [10 + 10 * u, (Math.PI / 2) * v];
    return [radius * Math.cos(angle), radius * Math.sin(angle), z];
  });
  const conditions = [
    hold('Y0', 2),
    hold('Y1', 1),
    hold('ALL', 3),
    condition('pressure', 'X0', { value: 30 }, 'S'),
  ];
  const { stress } = await solve(ring, steelModel(conditions));
  expect(Math.abs(stress.nodal[6 * nodeAt(ring, [10, 0, 0]) + 1] / 50 - 1)).toBeLessThan(0.01);
});

describe('a cantilever', () => {
  const mesh = boxMesh(342, [40, 10, 10], [12, 3, 3]);
  const model = steelModel([hold('X0', 1, 3), push('X1', 3, 1), hold('X1', 1, 1, 0.001)]);

  test.each(SOLVER_NAMES)('gets the same answer from solver %s on two threads', async (solver) => {
    const [expected, actual] = [
      await solve(mesh, model, { solver: 'direct' }),
      await solve(mesh, model, { solver, threads: 2 }),
    ];
    expect(actual.summary).toMatchObject({ threads: 2, unknowns: mesh.coordinates.length });
    expect(actual.summary.residual).toBeLessThanOrEqual(1e-8);
    expect(relativeError(actual.stress.nodal, expected.stress.nodal)).toBeLessThan(1e-6);
  });

  test('is an error when the iterations that the deck allows run out', async () => {
    const solver = { ...EMPTY_MODEL.solver, maxIterations: 5 };
    await expect(solve(mesh, { ...model, solver }, { solver: 'deck' })).rejects.toThrow(
      /did not converge.*after 5 iterations/,
    );
  });

  test('takes its loads in equal increments', async () => {
    const { displacements } = await solve(mesh, { ...model, steps: [{ substeps: 4, duration: 1 }] });
    expect(displacements).toHaveLength(5);
    expect(
      relativeError(
        displacements[1].map((value) => 4 * value),
        displacements[4],
      ),
    ).toBeLessThan(1e-9);
  });

  test('leaves out, with a warning, a load that its step does not list', async () => {
    const conditions = [hold('X0', 1, 3), { ...push('X1', 3, 1), groupId: 2 }, push('X1', 2, 1)];
    const steps = [{ substeps: 1, duration: 1, active: { BOUNDARY: [1], LOAD: [1] } }];
    const { reaction, warnings } = await solve(mesh, steelModel(conditions, { steps }));
    expect(total(reaction, 1)).toBeCloseTo(-49, 7);
    expect(total(reaction, 2)).toBeCloseTo(0, 7);
    expect(warnings).toEqual([expect.stringMatching(/GRPID=2 does not act/)]);
  });
});
