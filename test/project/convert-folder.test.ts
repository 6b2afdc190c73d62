import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { IDENTITY } from '../../core/geometry/affine-map.ts';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { spreadTotalLoad } from '../../core/model/conditions/total-load.ts';
import { createWorkFolder } from '../../core/project/create-work-folder.ts';
import { convertMesh, importMesh } from '../../core/project/import-mesh.ts';
import { openWorkFolder } from '../../core/project/work-folder.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { assembly, block, tied, withGroups } from '../helpers/assemblies.ts';
import { relativeError } from '../helpers/matrices.ts';
import { scratchFolder } from '../helpers/scratch-folder.ts';
import { deformed, hold, solve, STEEL, steelModel } from '../helpers/static-model.ts';

const ROLLERS = [hold('X0', 1), hold('Y0', 2), hold('Z0', 3)];

function folderOf(content) {
  const folder = join(scratchFolder(), 'source');
  createWorkFolder(folder, content, new Reporter());
  return folder;
}

function convert(source, name, operations = []) {
  const warnings = [];
  const target = join(scratchFolder(), name);
  const reporter = new Reporter((event) => event.kind === 'warning' && warnings.push(event.message));
  convertMesh(source, target, { operations }, reporter);
  return { target, warnings };
}

async function expectStretch(mesh, model, strain) {
  const exact = deformed(mesh, ([x, y, z]) => [strain * x, -0.3 * strain * y, -0.3 * strain * z]);
  expect(relativeError((await solve(mesh, model)).displacement, exact.coordinates)).toBeLessThan(1e-9);
}

const PULLED = [...ROLLERS, hold('X1', 1, 1, 0.004)];

function tiedFolder() {
  const parts = assembly(
    block(361, [0, 0, 0], [2, 1, 1], [2, 3, 3]),
    block(361, [2, 0, 0], [2, 1, 1], [2, 2, 2]),
  );
  const { mesh, ties } = tied(
    withGroups(parts, {
      X0: (x) => x === 0,
      X1: (x) => x === 4,
      Y0: (_, y) => y === 0,
      Z0: (_x, _y, z) => z === 0,
    }),
  );
  return folderOf({ mesh, model: steelModel(PULLED, { ties }) });
}

test.each(['out.inp', 'out.msh'])('%s holds the ties as equations', async (name) => {
  const { mesh, model } = importMesh(convert(tiedFolder(), name).target, new Reporter());
  await expectStretch(mesh, { ...model, conditions: PULLED }, 0.001);
});

test('a joined folder brings its ties, under their new names', () => {
  const [first, second] = [tiedFolder(), tiedFolder()];
  const { target } = convert(first, 'both', [
    { kind: 'move', values: { offsetY: 5 } },
    { kind: 'join', values: {}, source: second },
  ]);
  expect(openWorkFolder(target, new Reporter()).model.ties.map(({ surfaces }) => surfaces)).toEqual([
    ['TIE1_A', 'TIE1_B'],
    ['TIE1_A_2', 'TIE1_B_2'],
  ]);
});

test('a tied folder takes a further part that has no material yet', () => {
  const part = convert(folderOf({ mesh: block(361, [4, 0, 0], [1, 1, 1], [1, 1, 1]) }), 'part.unv').target;
  const { target, warnings } = convert(tiedFolder(), 'more', [{ kind: 'join', values: {}, source: part }]);
  expect(warnings).toContainEqual(expect.stringContaining('equations of the ties are not written'));
  expect(JSON.parse(readFileSync(join(target, 'kumiki.json'), 'utf8')).ties).toHaveLength(1);
});

test('ties follow surfaces that are renamed for FrontISTR', async () => {
  const { mesh, model } = openWorkFolder(tiedFolder(), new Reporter());
  const surfaceGroups = new Map([
    ['left side', mesh.surfaceGroups.get('TIE1_A')],
    ['right side', mesh.surfaceGroups.get('TIE1_B')],
  ]);
  const ties = [{ surfaces: [...surfaceGroups.keys()] }];
  const work = openWorkFolder(
    folderOf({ mesh: { ...mesh, surfaceGroups }, model: { ...model, ties } }),
    new Reporter(),
  );
  await expectStretch(work.mesh, work.model, 0.001);
});

const bar = boxMesh(361, [4, 1, 1], [4, 2, 2]);

test('a total load is spread anew over the middle nodes', async () => {
  const load = { target: 'X1', sharing: 'surface', dof: 1, total: 100, groupId: 2 };
  const model = steelModel([...ROLLERS, ...spreadTotalLoad(bar, load)]);
  const source = folderOf({ mesh: bar, model, project: { totalLoads: [load] } });
  const { target, warnings } = convert(source, 'quadratic', [{ kind: 'order', values: { order: 2 } }]);
  const work = openWorkFolder(target, new Reporter());
  await expectStretch(work.mesh, work.model, 100 / STEEL.youngsModulus);
  expect(work.project.totalLoads).toEqual([load]);
  expect(warnings).toEqual([]);
});

test('a copy keeps the refinement, the solver and the CAD file, which moves with it', () => {
  const source = folderOf({
    mesh: bar,
    model: steelModel(PULLED),
    project: { solver: 'direct', cad: 'bar.step', cadPlacement: IDENTITY },
    extraFiles: { 'bar.step': 'the shape' },
  });
  const list = join(source, 'hecmw_ctrl.dat');
  writeFileSync(list, readFileSync(list, 'utf8').replace('ENTIRE', 'ENTIRE, REFINE=2'));
  const { target } = convert(source, 'moved', [{ kind: 'move', values: { offsetX: 7 } }]);
  expect(openWorkFolder(target, new Reporter()).project).toMatchObject({
    refine: 2,
    solver: 'direct',
    cad: 'bar.step',
    cadPlacement: { offset: [7, 0, 0] },
  });
  expect(readFileSync(join(target, 'bar.step'), 'utf8')).toBe('the shape');
});

test('folders in different unit systems are not joined in silence', () => {
  const [first, source] = ['ton_mm_s', 'kg_m_s'].map((unitSystem) =>
    folderOf({ mesh: bar, model: steelModel([]), project: { unitSystem } }),
  );
  const { warnings } = convert(first, 'both', [{ kind: 'join', values: {}, source }]);
  expect(warnings).toContainEqual(expect.stringMatching(/is in kg_m_s.*model in ton_mm_s/));
});
