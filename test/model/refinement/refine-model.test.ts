import { describe, expect, test } from 'vitest';
import { poseStaticProblem } from '../../../core/analysis/static-problem.ts';
import { loadingOf } from '../../../core/fem/conditions/registry.ts';
import { bindStructure } from '../../../core/fem/structure.ts';
import { boxMesh } from '../../../core/mesh/box-mesh.ts';
import { refineUniformly } from '../../../core/mesh/refinement/refine.ts';
import { refineModel } from '../../../core/model/refinement/refine-model.ts';
import { Reporter } from '../../../core/support/reporter.ts';
import { nodesWhere, pointsOf, SOLIDS } from '../../helpers/cell-meshes.ts';
import {
  condition,
  deformed,
  equationsOf,
  hold,
  push,
  steelModel,
  total,
} from '../../helpers/static-model.ts';

const loadsOn = (mesh, model) =>
  loadingOf(bindStructure(mesh, model), model.conditions, model.steps[0], new Reporter());

function refined(coarse, conditions, changes = {}) {
  const first = refineUniformly(coarse);
  const log = [];
  const reporter = new Reporter((event) => 'message' in event && log.push(event.message));
  const { mesh, model } = refineModel(
    steelModel(conditions, changes),
    [first, refineUniformly(first.mesh)],
    reporter,
  );
  return { mesh, model, log: log.join('\n'), ...loadsOn(mesh, model) };
}

const withGroups = (mesh, groups) => ({
  ...mesh,
  nodeGroups: new Map([
    ...mesh.nodeGroups,
    ...Object.keys(groups).map((name) => [name, nodesWhere(mesh, groups[name])] as const),
  ]),
});
const heldNodes = ({ mesh, held }, dof) =>
  [...mesh.nodeIds.keys()].filter((node) => held[3 * node + dof - 1]);
const largestGap = (a, b) => a.reduce((gap, value, k) => Math.max(gap, Math.abs(value - b[k])), 0);

/** The sums of f, f x, f y and f z for the forces along z. */
const resultants = (mesh, force) =>
  [0, 1, 2, 3].map((term) =>
    pointsOf(mesh).reduce((sum, point, node) => sum + force[3 * node + 2] * [1, ...point][term], 0),
  );

describe.each(SOLIDS)('conditions on solids of type %i', (code) => {
  const box = boxMesh(code, [3, 2, 2], [3, 2, 2]);
  const graded = deformed(box, ([x, y, z]) => [x * (1 + 0.2 * x), y * (1 + 0.1 * x), z]);
  const pressureOn = (target, value = 5) => condition('pressure', target, { value }, 'S');

  test.each(['Z1', 'EDGE', 'ALL'])('a force on %s keeps its total and its moment', (target) => {
    const coarse = {
      ...graded,
      nodeGroups: withGroups(box, { EDGE: (_, y, z) => y === 0 && z === 2 }).nodeGroups,
    };
    const conditions = [push(target, 3, -7)];
    const { mesh, force, log } = refined(coarse, conditions);
    const before = resultants(coarse, loadsOn(coarse, steelModel(conditions)).force);
    expect(largestGap(resultants(mesh, force), before)).toBeLessThan(1e-8);
    expect(force.subarray(coarse.coordinates.length).some(Boolean)).toBe(true);
    expect(log).toMatch(/is spread/);
  });

  test('a force on a symmetric face becomes a uniform traction', () => {
    const { force } = refined(box, [push('Z1', 3, -1)]);
    const expected = refined(box, [pressureOn('Z1', box.nodeGroups.get('Z1').length / 6)]).force;
    expect(largestGap(force, expected)).toBeLessThan(1e-12);
  });

  test('consistent forces, node by node and to six digits, become the pressure that they stand for', () => {
    const given = loadsOn(graded, steelModel([pressureOn('Z1')])).force;
    const rows = [...box.nodeIds].map((id, node) => push(id, 3, Number(given[3 * node + 2].toPrecision(6))));
    const { force } = refined(
      graded,
      rows.filter(({ values }) => Math.abs(values.value) > 1e-12),
    );
    const expected = refined(graded, [pressureOn('Z1')]).force;
    expect(largestGap(force, expected)).toBeLessThan(1e-3 * Math.max(...expected.map(Math.abs)));
  });

  test('point loads stay on their points', () => {
    const coarse = withGroups(box, { MIXED: (x, y, z) => x === 3 || x + y + z === 0 });
    const conditions = [push('MIXED', 1, 2), push(1, 2, 3), push(2, 2, -3), push(7, 3, 1)];
    const { force, log } = refined(coarse, conditions);
    const before = loadsOn(coarse, steelModel(conditions)).force;
    expect(force.subarray(0, before.length)).toEqual(before);
    expect(force.subarray(before.length).some(Boolean)).toBe(false);
    expect(log).toMatch(/MIXED, direction 1, stays on its/);
    expect(log).not.toMatch(/spread/);
  });

  test('a face that is moved node by node is moved all over', () => {
    const field = ([, y, z]) => 0.1 * y - 0.3 * z;
    const points = pointsOf(box);
    const rows = [...box.nodeGroups.get('X1')].map((node) =>
      hold(box.nodeIds[node], 1, 1, field(points[node])),
    );
    const fine = refined(box, rows);
    expect(heldNodes(fine, 1)).toEqual([...nodesWhere(fine.mesh, (x) => x === 3)]);
    const finePoints = pointsOf(fine.mesh);
    for (const node of heldNodes(fine, 1))
      expect(fine.displacement[3 * node]).toBeCloseTo(field(finePoints[node]), 12);
  });

  test('two groups that share a face hold all of it', () => {
    const halves = withGroups(box, { A: (x, _, z) => z === 0 && x <= 1, B: (x, _, z) => z === 0 && x > 1 });
    const fine = refined(halves, [hold('A', 1, 3), hold('B', 3)]);
    expect(heldNodes(fine, 3)).toEqual([...nodesWhere(fine.mesh, (_x, _y, z) => z === 0)]);
    expect(heldNodes(fine, 1)).toEqual([...nodesWhere(fine.mesh, (x, _, z) => z === 0 && x <= 1)]);
  });

  test.each([1, 3])('a plate %i wide and one thick is free between its held top and bottom', (width) => {
    const plate = boxMesh(code, [width, width, 1], [width, width, 1]);
    const byGroup = [hold('Z0', 3), hold('Z1', 3, 3, 0.1)];
    const byNode = byGroup.flatMap((row) =>
      [...plate.nodeGroups.get(row.target)].map((node) => ({ ...row, target: String(plate.nodeIds[node]) })),
    );
    for (const rows of [byGroup, byNode, [hold('Z0', 3), hold('Z1', 3)]]) {
      const fine = refined(plate, rows);
      expect(heldNodes(fine, 3)).toEqual([...nodesWhere(fine.mesh, (_x, _y, z) => z % 1 === 0)]);
    }
  });

  test('temperatures are interpolated', () => {
    const field = ([x, y, z]) => 20 + 3 * x - 2 * y + z;
    const rows = pointsOf(box).map((point, node) => ({
      target: String(box.nodeIds[node]),
      value: field(point),
    }));
    const loads = rows.map(({ target, value }) => condition('temperature', target, { value: 2 * value }));
    const initialTemperatures = [{ target: 'ALL', value: -1 }, ...rows];
    const { mesh, model } = refined(box, [hold('X0', 1, 3), ...loads], { initialTemperatures });
    const { thermal } = poseStaticProblem(mesh, model, new Reporter());
    expect(largestGap(thermal.stressFree, pointsOf(mesh).map(field))).toBeLessThan(1e-11);
    expect(
      largestGap(
        thermal.end,
        pointsOf(mesh).map((point) => 2 * field(point)),
      ),
    ).toBeLessThan(1e-11);
  });

  test('loads by element id and by face number keep their resultants', () => {
    const coarse = { ...box, elementGroups: new Map([['SOME', Int32Array.of(0, 5)]]) };
    const conditions = [
      ...['P1', 'P2', 'P3', 'P4'].map((tag, k) => condition('facePressure', 3, { value: k + 1 }, tag)),
      condition('facePressure', 'SOME', { value: 9 }, 'P1'),
      condition('bodyForce', 2, { value: 4 }, 'BZ'),
    ];
    const { mesh, force } = refined(coarse, conditions);
    const before = loadsOn(coarse, steelModel(conditions)).force;
    expect(largestGap(resultants(mesh, force), resultants(coarse, before))).toBeLessThan(1e-10);
    for (const axis of [0, 1]) expect(total(force, axis)).toBeCloseTo(total(before, axis), 10);
  });
});

test('equations stay, with a warning only where they tie whole faces', () => {
  const box = boxMesh(361, [2, 2, 2], [2, 2, 2]);
  const [master, ...slaves] = box.nodeGroups.get('X1');
  const tie = (nodes) => equationsOf(nodes.map((node) => [0, [node, 1, 1], [master, 1, -1]]));
  const whole = refined(box, [], { equations: tie(slaves) });
  expect(whole.model.equations).toEqual(tie(slaves));
  expect(whole.log).toMatch(/tie whole faces/);
  expect(refined(box, [], { equations: tie(slaves.slice(0, 1)) }).log).toBe('');
});
