import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { judgeConvergence } from '../../core/analysis/peak-convergence.ts';
import { builtInEngine } from '../../core/engines/built-in.ts';
import { checkFolder } from '../../core/engines/checks/check-folder.ts';
import { readMesh } from '../../core/formats/read-mesh.ts';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { createWorkFolder } from '../../core/project/create-work-folder.ts';
import { projectFileText } from '../../core/project/project-file.ts';
import { refineMesh } from '../../core/project/refine-mesh.ts';
import { readResult } from '../../core/project/results.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { assembly, block, tied, withGroups } from '../helpers/assemblies.ts';
import { editFile, scratchFolder } from '../helpers/scratch-folder.ts';
import { condition, deformed, hold, nodeAt, push, STEEL, steelModel } from '../helpers/static-model.ts';
import { testHost } from '../host/test-host.ts';

function folderOf(mesh, conditions) {
  const folder = scratchFolder();
  createWorkFolder(folder, { mesh, model: steelModel(conditions) }, new Reporter());
  return folder;
}

async function solve(folder, options = {}) {
  const warnings = [];
  const reporter = new Reporter((event) => event.kind === 'warning' && warnings.push(event.message));
  return { ...(await builtInEngine.solve(folder, { threads: 1, ...options }, reporter)), warnings };
}

const cube = boxMesh(361, [2, 2, 2], [2, 2, 2]);
const pulled = () => folderOf(cube, [hold('X0', 1), hold('Y0', 2), hold('Z0', 3), push('X1', 1, 4)]);

test('sequences are judged by their last three values', () => {
  const ofOrderTwo = judgeConvergence([1, 2, 4].map((n) => 100 - 16 / n ** 2));
  expect(ofOrderTwo).toEqual({ verdict: 'converging', extrapolated: 100, order: 2 });
  expect(judgeConvergence([90, 99, 99.3])).toMatchObject({ extrapolated: expect.closeTo(99.4, 9), order: 2 });
  expect(judgeConvergence([5, 5, 5])).toEqual({ verdict: 'converging', extrapolated: 5 });
  expect(judgeConvergence([1, 2, 4].map((n) => n ** 0.2)).verdict).toBe('singular');
  expect(judgeConvergence([1, 2, 4].map((n) => 3 + Math.log(n))).verdict).toBe('singular');
  expect(judgeConvergence([10, 9, 7]).verdict).toBe('unsettled');
  expect(judgeConvergence([1, 2]).verdict).toBe('too-few-levels');
});

test("a thick pipe's peak is extrapolated to Lamé's, from closer than the finest level", async () => {
  const pipe = deformed(boxMesh(362, [1, Math.PI / 2, 0.2], [2, 6, 1]), ([r, angle, z]) => [
    (1 + r) * Math.cos(angle),
    (1 + r) * Math.sin(angle),
    z,
  ]);
  const pressure = condition('pressure', 'X0', { value: 3 }, 'S');
  const folder = folderOf(pipe, [hold('Y0', 2), hold('Y1', 1), hold('ALL', 3), pressure]);
  const { refinement, warnings } = await solve(folder, { refine: 2 });
  const [radial, hoop, axial] = [-3, 5, 2 * STEEL.poissonRatio];
  const exact = Math.sqrt(((radial - hoop) ** 2 + (hoop - axial) ** 2 + (axial - radial) ** 2) / 2);
  const { peak } = refinement.levels[2];
  expect(refinement.verdict).toBe('converging');
  const { extrapolated } = refinement as { extrapolated: number };
  expect(Math.abs(extrapolated / exact - 1)).toBeLessThan(0.005);
  expect(Math.abs(extrapolated - exact)).toBeLessThan(Math.abs(peak.mises - exact));
  expect(Math.hypot(peak.position[0], peak.position[1])).toBeCloseTo(1, 3);
  expect(warnings).toEqual([]);
});

test('a point load is named as singular, and a warning is given once', async () => {
  const node = cube.nodeIds[nodeAt(cube, [1, 1, 2])];
  const folder = folderOf(cube, [hold('Z0', 1, 3), hold('Z0', 4, 6), push(node, 3, -1)]);
  const { refinement, warnings } = await solve(folder, { refine: 2 });
  expect(refinement.verdict).toBe('singular');
  expect(refinement.levels[2].peak).toMatchObject({ node, position: [1, 1, 2] });
  expect(warnings).toEqual([
    expect.stringMatching(/do not rotate/),
    expect.stringMatching(/likely singular/),
  ]);
});

test('results lie on the fine mesh beside them, until a run without refinement', async () => {
  const folder = pulled();
  editFile(folder, 'hecmw_ctrl.dat', 'ENTIRE', 'ENTIRE, REFINE=1');
  const { refinement, unknowns } = await solve(folder);
  expect([unknowns, refinement.verdict]).toEqual([3 * 125, 'too-few-levels']);
  const { mesh } = readMesh(join(folder, refinement.mesh), new Reporter());
  const { fields } = readResult(join(folder, 'model.res.0.1'), mesh);
  for (const mises of fields.find(({ name }) => name === 'NodalMISES').values)
    expect(mises).toBeCloseTo(9, 6);
  const record = join(folder, '.kumiki/view/refinement.json');
  expect(JSON.parse(readFileSync(record, 'utf8'))).toEqual(refinement);

  expect((await solve(folder, { refine: 0 })).unknowns).toBe(3 * 27);
  expect([existsSync(record), existsSync(join(folder, refinement.mesh))]).toEqual([false, false]);
});

test("a fine mesh that has become the folder's own is never removed or replaced", async () => {
  const folder = pulled();
  writeFileSync(join(folder, 'model.res.refined.msh'), readFileSync(join(folder, 'model.msh')));
  editFile(folder, 'hecmw_ctrl.dat', 'model.msh', 'model.res.refined.msh');
  await expect(solve(folder, { refine: 1 })).rejects.toThrow(/would replace/);
  expect((await solve(folder)).unknowns).toBe(3 * 27);
});

test('a run that cannot fit is refused with its size', async () => {
  await expect(solve(pulled(), { refine: 9 })).rejects.toThrow(
    /level 9 does not fit: it has about 1,070,000,000 elements/,
  );
});

test('a check foresees that, and says that fistr1 does not read kumiki.json', () => {
  const folder = pulled();
  writeFileSync(join(folder, 'kumiki.json'), projectFileText({ refine: 9 }));
  const found = checkFolder(folder).filter(({ rule }) => rule === 'refinement');
  expect(found.map(({ severity }) => severity).sort()).toEqual(['error', 'warning']);
});

test('a refined work folder has the answer of a refined run', async () => {
  const coarse = folderOf(boxMesh(342, [4, 1, 1], [2, 1, 1]), [hold('X0', 1, 3), push('X1', 3, -1)]);
  const fine = join(scratchFolder(), 'fine');
  await refineMesh(coarse, fine, {}, new Reporter());
  await Promise.all([solve(coarse, { refine: 1 }), solve(fine)]);
  const { mesh } = readMesh(join(fine, 'model.msh'), new Reporter());
  const [a, b] = [coarse, fine].map(
    (folder) => readResult(join(folder, 'model.res.0.1'), mesh).fields[0].values,
  );
  expect(Math.min(...a)).toBeLessThan(-0.005);
  a.forEach((value, k) => expect(b[k]).toBeCloseTo(value, 9));
});

test('ties are made anew on each level, and pass a uniform stress', async () => {
  const blocks = assembly(
    block(361, [0, 0, 0], [2, 2, 1], [3, 2, 1]),
    block(342, [0, 0, 1], [2, 2, 1], [2, 1, 1]),
  );
  const sides = {
    X0: (x) => x === 0,
    Y0: (_, y) => y === 0,
    Z0: (_x, _y, z) => z === 0,
    TOP: (_x, _y, z) => z === 2,
  };
  const { mesh, ties } = tied(withGroups(blocks, sides));
  const conditions = [
    hold('X0', 1),
    hold('Y0', 2),
    hold('Z0', 3),
    condition('pressure', 'TOP', { value: 10 }, 'S'),
  ];
  const folder = scratchFolder();
  createWorkFolder(folder, { mesh, model: steelModel(conditions, { ties }) }, new Reporter());
  const { refinement, warnings } = await solve(folder, { refine: 2 });
  for (const { peak } of refinement.levels) expect(peak.mises).toBeCloseTo(10, 4);
  expect(warnings).toEqual([]);
});

test('the host gives the results of a refined run on the fine surface', async () => {
  const { api, solve: run } = await testHost([4, 1, 1]);
  expect(await run({ refine: 1 })).toMatchObject({ state: 'done' });
  const request = { increment: 1, field: 'DISPLACEMENT', component: 'z' };
  const { points } = await api.results.surface();
  const { values, min } = await api.results.contour(request);
  expect(points.length).toBe(3 * values.length);
  expect(points.length).toBeGreaterThan((await api.mesh.surface()).points.length);
  expect(points[3 * values.indexOf(min.value)]).toBe(200);
  expect((await api.results.refinement()).levels).toHaveLength(2);
  await run({});
  expect(await api.results.surface()).toBeUndefined();
});
