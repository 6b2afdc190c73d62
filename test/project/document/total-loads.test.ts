import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkDocument } from '../../../core/engines/checks/check-folder.ts';
import { boxMesh } from '../../../core/mesh/box-mesh.ts';
import { conditionEntries } from '../../../core/model/conditions/entries.ts';
import { spreadTotalLoad } from '../../../core/model/conditions/total-load.ts';
import { refineModel } from '../../../core/model/refinement/refine-model.ts';
import { UNIT_SYSTEMS } from '../../../core/model/units/systems.ts';
import { createWorkFolder } from '../../../core/project/create-work-folder.ts';
import { applyEdits } from '../../../core/project/document/apply-edit.ts';
import {
  followTotalLoads,
  loadsInForce,
  putCondition,
  removeConditions,
  settleTotalLoad,
} from '../../../core/project/document/condition-changes.ts';
import { openDocument } from '../../../core/project/document/state.ts';
import { addTies } from '../../../core/project/document/tie-edits.ts';
import { converted } from '../../../core/project/document/unit-edits.ts';
import { findTies } from '../../../core/fem/ties/find-ties.ts';
import { refineMesh } from '../../../core/project/refine-mesh.ts';
import { makeLevels } from '../../../core/project/refinement-levels.ts';
import { Reporter } from '../../../core/support/reporter.ts';
import { assembly, block, withGroups } from '../../helpers/assemblies.ts';
import { hasFistr, runFistr } from '../../helpers/real-frontistr.ts';
import { scratchFolder } from '../../helpers/scratch-folder.ts';
import { deformed, hold, push, SOLID_TYPES, solve, STEEL, steelModel } from '../../helpers/static-model.ts';

const silent = new Reporter();
const SIZE = [100, 20, 10] as const;
const ROLLERS = [hold('X0', 1), hold('Y0', 2), hold('Z0', 3)];
const stated = (sharing, target = 'X1', value = 2000, dof = 1) => ({ ...push(target, dof, value), sharing });

function open(mesh, conditions = ROLLERS, changes = {}) {
  const folder = join(scratchFolder(), 'model');
  createWorkFolder(
    folder,
    { mesh, model: steelModel(conditions, changes), project: { unitSystem: 'ton_mm_s' } },
    silent,
  );
  return openDocument(folder, silent);
}

const loaded = (sharing, type = 342) =>
  putCondition(open(boxMesh(type, SIZE, [2, 2, 2])), stated(sharing), [], silent);
const change = (state, ...edits) => followTotalLoads(state, applyEdits(state, edits), silent);
const forces = ({ conditions }) => conditions.filter(({ kind }) => kind === 'force');

function totalOf({ mesh, written }, groupId?) {
  return forces(written)
    .filter((row) => groupId === undefined || row.groupId === groupId)
    .reduce((sum, { target, values }) => sum + values.value * (mesh.nodeGroups.get(target)?.length ?? 1), 0);
}

async function expectUniform(mesh, model, axis, stress) {
  const { nodal } = (await solve(mesh, model)).stress;
  const error = nodal.reduce(
    (most, value, k) => Math.max(most, Math.abs(value - (k % 6 === axis ? stress : 0))),
    0,
  );
  expect(error).toBeLessThan(1e-6 * stress);
}

describe.each(SOLID_TYPES)('on uneven faces of type %i', (type) => {
  // Graded piecewise, so that mid-side nodes stay in the middle.
  const graded = (x, size) => (x <= size / 2 ? 0.6 * x : 1.4 * x - 0.4 * size);
  const mesh = deformed(boxMesh(type, SIZE, [2, 2, 2]), (point) =>
    point.map((x, axis) => graded(x, SIZE[axis])),
  );

  test.each([
    ['surface', 'X1', 0, 10],
    ['covered', 'X1', 0, 10],
    ['surface', 'Z1', 2, 1],
  ])('a total spread by %s over %s gives a uniform stress', async (sharing, target, axis, stress) => {
    const rows = spreadTotalLoad(mesh, { sharing, target, dof: axis + 1, total: 2000, groupId: 1 });
    expect(rows.reduce((sum, { values }) => sum + values.value, 0)).toBeCloseTo(2000, 8);
    await expectUniform(mesh, steelModel([...ROLLERS, ...rows]), axis, stress);
  });
});

test.each([
  [361, [3, 6, 3]],
  [362, [1, 1, 2, 4, 4]],
])(
  'along an edge of type %i the shares are those of the trapezoidal or of Simpson’s rule',
  (type, shares) => {
    const mesh = withGroups(boxMesh(type, SIZE, [1, 2, 1]), { EDGE: (x, _, z) => x === 100 && z === 10 });
    const rows = spreadTotalLoad(mesh, { sharing: 'covered', target: 'EDGE', dof: 3, total: 12, groupId: 1 });
    expect(rows.map(({ values }) => +values.value.toFixed(9)).sort()).toEqual(shares.toSorted());
  },
);

test('loose nodes cannot take a spread load', () => {
  const mesh = withGroups(boxMesh(361, SIZE, [2, 2, 2]), { ENDS: (x, y, z) => x !== 50 && y + z === 0 });
  expect(() =>
    spreadTotalLoad(mesh, { sharing: 'covered', target: 'ENDS', dof: 1, total: 1, groupId: 1 }),
  ).toThrow(/neither whole faces/);
});

describe.each(['equal', 'surface', 'covered'])('a total shared as %s', (sharing) => {
  const group = sharing === 'surface' ? 'surface' : 'node';

  test('is one entry, also after a save, and goes as a whole', () => {
    const state = loaded(sharing);
    state.save();
    const again = openDocument(state.path, silent);
    const entries = conditionEntries(again.written.conditions, loadsInForce(again));
    expect(entries.map(({ condition }) => condition.values.value)).toEqual([0, 0, 0, 2000]);
    const bare = removeConditions(again, entries[3].rows, silent);
    expect(bare.text()).not.toContain('CLOAD');
    expect(bare.project.totalLoads).toBeUndefined();
  });

  test('follows its group and the mesh', () => {
    const state = loaded(sharing);
    const members = state.mesh[`${group}Groups`].get('Z1');
    const moved = change(state, { kind: 'changeGroup', group, name: 'X1', members });
    const remeshed = change(state, { kind: 'replaceMesh', mesh: boxMesh(362, SIZE, [3, 3, 1]) });
    const renamed = change(state, { kind: 'renameGroup', group, name: 'X1', newName: 'TIP' });
    for (const next of [moved, remeshed, renamed]) {
      expect(loadsInForce(next)).toHaveLength(1);
      expect(totalOf(next)).toBeCloseTo(2000, 8);
    }
    expect(renamed.project.totalLoads[0].target).toBe('TIP');
    expect(() => change(renamed, { kind: 'removeGroup', group, name: 'TIP' })).toThrow(/total load/);
  });

  test('keeps its total under refinement, beside another in the same direction', async () => {
    const state = putCondition(loaded(sharing), stated('surface', 'Z1', 500), [], silent);
    state.save();
    const folder = join(scratchFolder(), 'fine');
    await refineMesh(state.path, folder, {}, silent);
    const fine = openDocument(folder, silent);
    expect(loadsInForce(fine)).toHaveLength(2);
    const refinements = await makeLevels(state.mesh, { levels: 1 }, 'mesh', silent);
    const { mesh, model } = refineModel(state.reading.model, refinements, silent);
    for (const refined of [fine, { mesh, written: model }]) {
      expect(totalOf(refined, 1)).toBeCloseTo(2000, 6);
      expect(totalOf(refined, 2)).toBeCloseTo(500, 6);
    }
  });

  test('is scaled by a conversion of units', () => {
    const state = loaded(sharing);
    const inches = UNIT_SYSTEMS.find(({ name }) => name === 'lbf_in_s');
    const next = followTotalLoads(state, converted(state, inches, silent), silent);
    expect(loadsInForce(next)[0].total).toBeCloseTo(2000 / 4.4482216152605, 8);
    expect(totalOf(next)).toBeCloseTo(2000 / 4.4482216152605, 7);
    expect(checkDocument(next)).toEqual([]);
  });
});

test('rows that were changed by hand hold, and the user is told', () => {
  const state = loaded('surface', 361);
  const text = state.text().replace(', 1, 500.0', ', 1, 600.0');
  const warnings = [];
  const typed = followTotalLoads(
    state,
    applyEdits(state, [{ kind: 'replaceText', text }]),
    new Reporter(({ message }) => warnings.push(message)),
  );
  expect(totalOf(typed)).toBe(2100);
  expect(warnings).toEqual([expect.stringContaining('have been changed')]);
  expect(checkDocument(typed).map(({ rule }) => rule)).toEqual(['total-loads']);
  expect(totalOf(change(typed, { kind: 'addGroup', group: 'node', name: 'OTHER', members: [0] }))).toBe(2100);
  expect(totalOf(settleTotalLoad(typed, 1, 'total', silent))).toBe(2000);
  const kept = settleTotalLoad(typed, 1, 'rows', silent);
  expect([totalOf(kept), checkDocument(kept)]).toEqual([2100, []]);
});

test('a row that becomes a total leaves the others of its GRPID, and keeps its steps', () => {
  const steps = [[], [1]].map((LOAD) => ({ substeps: 1, duration: 1, active: { BOUNDARY: [1], LOAD } }));
  const state = open(boxMesh(361, SIZE, [1, 1, 1]), [...ROLLERS, push('X1', 1, 5), push('X1', 2, 7)], {
    steps,
  });
  const next = putCondition(state, stated('surface'), [3], silent);
  expect([totalOf(next, 1), totalOf(next, 2)]).toEqual([28, 2000]);
  expect(next.written.steps.map(({ active }) => active.LOAD)).toEqual([[], [1, 2]]);
  const rows = conditionEntries(next.written.conditions, loadsInForce(next)).at(-1).rows;
  expect(removeConditions(next, rows, silent).written.steps[1].active.LOAD).toEqual([1]);
});

test('a tie follows the renaming of its group, which cannot be removed', () => {
  const mesh = assembly(
    block(361, [0, 0, 0], [1, 1, 1], [1, 1, 1]),
    block(361, [1, 0, 0], [1, 1, 1], [1, 2, 2]),
  );
  const state = addTies(open(mesh, []), findTies(mesh));
  const renamed = change(state, { kind: 'renameGroup', group: 'surface', name: 'TIE1_B', newName: 'LID' });
  expect(renamed.reading.model.ties[0].surfaces).toEqual(['TIE1_A', 'LID']);
  expect(() => change(renamed, { kind: 'removeGroup', group: 'surface', name: 'LID' })).toThrow(
    /a tie uses it/,
  );
});

test.skipIf(!hasFistr)('FrontISTR stretches a bar as two totals under their own GRPIDs ask', () => {
  const empty = open(boxMesh(362, SIZE, [2, 2, 2]), []);
  const conditions = [...ROLLERS, stated('surface'), stated('covered', 'X1', 1000)];
  const state = conditions.reduce((so, condition) => putCondition(so, condition, [], silent), empty);
  state.save();
  runFistr(state.path);
  // The log begins with the unloaded state.
  const [, most] = [...readFileSync(join(state.path, '0.log'), 'utf8').matchAll(/\/\/U1\s+(\S+)/g)].at(-1);
  expect(Number(most) / ((15 * 100) / STEEL.youngsModulus)).toBeCloseTo(1, 3);
});
