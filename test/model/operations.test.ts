import { expect, it } from 'vitest';
import { mapDirection, orthogonalPart } from '../../core/geometry/affine-map.ts';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { elementsOf } from '../../core/mesh/groups.ts';
import { applyOperation, mapOfOperation } from '../../core/model/operations/apply-operation.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { condition, hold, nodeAt, push, solve, steelModel } from '../helpers/static-model.ts';

const mesh = boxMesh(361, [4, 1, 1], [4, 1, 1]);

function apply(content, kind, values = {}, secondMesh?) {
  const warnings = [];
  const reporter = new Reporter((event) => event.kind === 'warning' && warnings.push(event.message));
  return { ...applyOperation(content, { kind, values, secondMesh }, reporter), warnings };
}

const tie = (a, b, constant = 0) => ({
  offsets: Int32Array.of(0, 2),
  nodes: Int32Array.of(a, b),
  dofs: Uint8Array.of(2, 2),
  coefficients: Float64Array.of(1, -1),
  constants: Float64Array.of(constant),
  places: [undefined],
});

const LOADS = [
  hold('X0', 1, 2),
  hold('X0', 3, 3, 1e-3),
  push('X1', 2, 3),
  condition('facePressure', 'ALL', { value: 2 }, 'P3'),
  condition('pressure', 'Z1', { value: 1 }, 'S'),
  condition('bodyForce', 'ALL', { value: 5 }, 'BX'),
  condition('gravity', 'ALL', { value: 1e8, directionX: 0, directionY: 1, directionZ: -2 }, 'GRAV'),
  condition(
    'centrifugal',
    'ALL',
    { value: 1e4, pointX: 1, pointY: 2, pointZ: 0, axisX: 0, axisY: 1, axisZ: 1 },
    'CENT',
  ),
];

it.each([
  ['rotate', { axisX: 1, axisY: 2, axisZ: 3, degrees: 37, pointX: 5 }, []],
  ['rotate', { axisZ: 1, degrees: 90 }, [hold('X1', 1, 1, 2e-3)]],
  ['scale', { factorY: -1 }, [hold('X1', 3, 3, 2e-3)]],
  ['move', { offsetX: 7, offsetZ: -3 }, []],
])('gives the same answer, turned, after %s %j', async (kind, values, supports) => {
  const equations = tie(nodeAt(mesh, [2, 0, 0]), nodeAt(mesh, [3, 1, 1]));
  const model = steelModel([...LOADS, ...supports], { equations });
  const moved = apply({ mesh, model }, kind, values);
  expect(moved.warnings).toEqual([]);
  const before = (await solve(mesh, model)).displacement;
  const after = (await solve(moved.mesh, moved.model)).displacement;
  const turn = orthogonalPart(mapOfOperation({ kind, values }));
  for (let k = 0; k < before.length; k += 3)
    mapDirection(turn, before.slice(k, k + 3)).forEach((u, axis) =>
      expect(after[k + axis]).toBeCloseTo(u, 9),
    );
});

it('says when a roller cannot turn with the mesh', () => {
  const { warnings } = apply({ mesh, model: steelModel([hold('X0', 1)]) }, 'rotate', {
    axisZ: 1,
    degrees: 30,
  });
  expect(warnings).toEqual([expect.stringContaining('support on X0')]);
});

it('keeps the total of a concentrated load when its group gains nodes, and says so', () => {
  const { model, warnings } = apply({ mesh, model: steelModel([push('X1', 2, 10)]) }, 'order', { order: 2 });
  expect(model.conditions[0].values.value).toBe(5);
  expect(warnings).toEqual([expect.stringContaining('8 nodes instead of 4')]);
});

it('keeps ALL to its own part in a join, and follows ids and equations through a merge', () => {
  const second = apply({ mesh, model: steelModel([]) }, 'move', { offsetX: 4 });
  const joined = apply({ mesh, model: steelModel([LOADS[5]]) }, 'join', {}, second);
  const members = (name) => [...elementsOf(joined.mesh, name)];
  expect(members(joined.model.conditions[0].target)).toEqual([0, 1, 2, 3]);
  expect(members(joined.model.sections[1].elementGroup)).toEqual([4, 5, 6, 7]);
  expect(joined.model.sections[1].material).toBe('STEEL_2');

  const [kept, twin] = [nodeAt(mesh, [4, 0, 0]), mesh.nodeIds.length];
  const model = steelModel([push(joined.mesh.nodeIds[twin], 1, 1)], { equations: tie(kept, twin) });
  const merged = apply({ mesh: joined.mesh, model }, 'merge');
  expect(merged.model.conditions[0].target).toBe(String(mesh.nodeIds[kept]));
  expect(merged.model.equations.constants).toHaveLength(0);
  const apart = { ...model, equations: tie(kept, twin, 1) };
  expect(() => apply({ mesh: joined.mesh, model: apart }, 'merge')).toThrow(/keeps apart/);
});

it('hands the force on a mid-side node to the ends of its edge when the order is lowered', () => {
  const quadratic = boxMesh(362, [4, 1, 1], [4, 1, 1]);
  const idAt = (...point) => String(quadratic.nodeIds[nodeAt(quadratic, point)]);
  const { model, warnings } = apply(
    { mesh: quadratic, model: steelModel([push(idAt(4, 0.5, 0), 3, 10)]) },
    'order',
    { order: 1 },
  );
  expect(model.conditions).toHaveLength(2);
  expect(model.conditions).toEqual(
    expect.arrayContaining([push(idAt(4, 0, 0), 3, 5), push(idAt(4, 1, 0), 3, 5)]),
  );
  expect(warnings).toEqual([]);
});

it('interpolates temperatures at the new middle nodes between two groups', async () => {
  const where = (test) =>
    Int32Array.from(mesh.nodeIds.keys()).filter((node) => test(mesh.coordinates[3 * node]));
  const nodeGroups = new Map([
    ...mesh.nodeGroups,
    ['LEFT', where((x) => x <= 2)],
    ['RIGHT', where((x) => x > 2)],
  ]);
  const halves = ['LEFT', 'RIGHT'];
  const model = steelModel(
    [
      hold('X0', 1),
      hold('Y0', 2),
      hold('Z0', 3),
      ...halves.map((name) => condition('temperature', name, { value: 120 })),
    ],
    { initialTemperatures: halves.map((target) => ({ target, value: 20 })) },
  );
  const raised = apply({ mesh: { ...mesh, nodeGroups }, model }, 'order', { order: 2 });
  const { displacement } = await solve(raised.mesh, raised.model);
  raised.mesh.coordinates.forEach((x, k) => expect(displacement[k]).toBeCloseTo(100 * 1.2e-5 * x, 12));
  expect(raised.warnings).toEqual([]);
});
