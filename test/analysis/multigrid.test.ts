import { describe, expect, test } from 'vitest';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { sequence } from '../../core/support/arrays.ts';
import { relativeError } from '../helpers/matrices.ts';
import { hold, material, push, section, solve, steelModel } from '../helpers/static-model.ts';

const BENDING = [hold('X0', 1, 3), push('X1', 3, 1)];

describe.each([
  [361, [30, 10, 10], /aggregated/],
  [341, [30, 10, 10], /aggregated/],
  [342, [15, 5, 5], /interpolated/],
  [362, [15, 5, 5], /interpolated/],
])('a cantilever of %i', (type, cells, route) => {
  const mesh = boxMesh(type, [30, 10, 10], cells);
  const exact = solve(mesh, steelModel(BENDING), { solver: 'direct' });

  test.each(['multigrid', 'multigrid-w', 'multigrid-full'])('takes few iterations of %s', async (solver) => {
    const { summary, displacement, log } = await solve(mesh, steelModel(BENDING), { solver, threads: 2 });
    expect(log.join()).toMatch(route);
    expect(summary.iterations).toBeLessThanOrEqual(25);
    expect(relativeError(displacement, (await exact).displacement)).toBeLessThan(1e-8);
  });
});

test('aggregation is not spoilt by layers whose stiffness differs 1000-fold, nor by rollers', async () => {
  const box = boxMesh(361, [14, 14, 21], [14, 14, 21]);
  const layers = (parity) =>
    sequence(box.elementIds.length).filter((element) => Math.floor(element / (14 * 14 * 7)) % 2 === parity);
  const mesh = {
    ...box,
    elementGroups: new Map([
      ['SOFT', layers(0)],
      ['HARD', layers(1)],
    ]),
  };
  const model = steelModel([hold('X0', 1), hold('Y0', 2), hold('Z0', 3), push('Z1', 1, 1)], {
    materials: [material('HARD'), material('SOFT', { youngsModulus: 210 })],
    sections: [section('SOFT', 'SOFT'), section('HARD', 'HARD')],
  });
  expect((await solve(mesh, model, { solver: 'multigrid' })).summary.iterations).toBeLessThanOrEqual(25);
});

describe('the automatic choice', () => {
  const block = boxMesh(361, [22, 22, 22], [22, 22, 22]);

  test('is the direct solver for a small model, and multigrid for a bulky one', async () => {
    expect((await solve(boxMesh(361, [4, 4, 4], [4, 4, 4]), steelModel(BENDING))).summary.solver).toBe(
      'direct',
    );
    expect((await solve(block, steelModel(BENDING), { threads: 2 })).summary.solver).toBe('multigrid');
  });

  test('falls back, and says so, on a material that multigrid cannot handle', async () => {
    const materials = [material('STEEL', { poissonRatio: 0.49999 })];
    const { summary, warnings } = await solve(block, steelModel(BENDING, { materials }), { threads: 2 });
    expect(warnings).toEqual(['multigrid stalls on this model, so the direct solver takes over']);
    expect(summary.solver).toBe('direct');
  });
});
