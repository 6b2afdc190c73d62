import { describe, expect, test } from 'vitest';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { EMPTY_MODEL } from '../../core/model/model.ts';
import { relativeError } from '../helpers/matrices.ts';
import {
  deformed,
  equationsOf,
  hold,
  push,
  solve,
  STEEL,
  steelModel,
  total,
} from '../helpers/static-model.ts';

const bar = boxMesh(361, [10, 2, 2], [5, 2, 2]);
const end = [...bar.nodeGroups.get('X1')];
const ROLLERS = [hold('X0', 1), hold('Y0', 2), hold('Z0', 3)];
const same = (a, b, gap = 0) => [gap, [a, 1, 1], [b, 1, -1]];
const stretched = (strain) =>
  deformed(bar, ([x, y, z]) => [strain * x, -0.3 * strain * y, -0.3 * strain * z]).coordinates;
const solveWith = (rows, conditions, options = {}, changes = {}) =>
  solve(bar, steelModel([...ROLLERS, ...conditions], { equations: equationsOf(rows), ...changes }), options);

describe.each([
  ['a star', end.slice(1).map((node) => same(node, end[0]))],
  ['a star from its centre', end.slice(1).map((node) => same(end[0], node))],
  ['a chain', end.slice(1).map((node, k) => same(end[k], node))],
])('an end kept plane by %s of equations', (_, rows) => {
  test.each(['direct', 'multigrid', 'cg-ssor'])('spreads a point load evenly, with %s', async (solver) => {
    const { displacement } = await solveWith(rows, [push(bar.nodeIds[end[4]], 1, 400)], { solver });
    expect(relativeError(displacement, stretched(100 / STEEL.youngsModulus))).toBeLessThan(1e-7);
  });

  test('follows one held node, which takes the whole reaction', async () => {
    const { displacement, reaction } = await solveWith(rows, [hold(bar.nodeIds[end[4]], 1, 1, 0.01)]);
    expect(relativeError(displacement, stretched(0.001))).toBeLessThan(1e-11);
    expect(reaction[3 * end[4]]).toBeCloseTo(840, 7);
    expect(total(reaction, 0)).toBeCloseTo(0, 7);
  });

  test('is nearly plane under a penalty, where the deck asks for one', async () => {
    const solver = { ...EMPTY_MODEL.solver, method: 'MUMPS', equationMethod: 'penalty' };
    const { displacement, reaction, log } = await solveWith(
      rows,
      [hold(bar.nodeIds[end[4]], 1, 1, 0.01)],
      { solver: 'deck' },
      { solver },
    );
    expect(log).toContain('8 equations, enforced by a penalty');
    expect(relativeError(displacement, stretched(0.001))).toBeLessThan(1e-4);
    expect(total(reaction, 0)).toBeCloseTo(0, 5);
  });
});

test('constants prescribe, and equations may mix directions', async () => {
  // u + w = ε x - ν ε z holds for the plain stretch, so nothing else may come of it.
  const rows = end.map((node) => [2 * 0.01, [node, 1, 2]]);
  rows.push([0.001 * (10 - 0.3 * bar.coordinates[3 * end[8] + 2]), [end[8], 3, 1], [end[8], 1, 1]]);
  const { displacement, warnings } = await solveWith(rows, []);
  expect(relativeError(displacement, stretched(0.001))).toBeLessThan(1e-11);
  expect(warnings).toEqual([]);
});

test('a circle of equations is named, and solved', async () => {
  const [a, b, c] = end;
  const { warnings, displacement } = await solveWith(
    [same(a, b), same(b, c), same(c, a)],
    [push(bar.nodeIds[a], 1, 1)],
  );
  expect(warnings).toEqual([
    expect.stringMatching(/is circular.*model.msh:2.*; model.msh:1|is circular.*model.msh:1.*; model.msh:2/),
  ]);
  expect(displacement[3 * c]).toBe(displacement[3 * a]);
});

test('equations that contradict each other are refused with both lines', async () => {
  await expect(solveWith([same(end[0], end[1]), same(end[1], end[0], 0.1)], [])).rejects.toThrow(
    /^model.msh:2: .* conflicts .*model.msh:1: /,
  );
});

test('an equation that contradicts the supports is refused', async () => {
  const [a, b] = bar.nodeGroups.get('X0');
  await expect(solveWith([same(a, b, 0.1)], [])).rejects.toThrow(
    /^model.msh:1: .* conflicts with the prescribed displacements/,
  );
});
