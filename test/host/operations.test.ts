import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtInEngine } from '../../core/engines/built-in.ts';
import { inspectMesh } from '../../core/project/import-mesh.ts';
import { openFolderMesh } from '../../core/project/work-folder.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { igesBox } from '../helpers/cad-parts.ts';
import { testHost } from './test-host.ts';

/** The beam of 200 × 20 × 10 under 100 N at its tip, as a load on each node there. */
async function tipLoadedBeam() {
  const host = await testHost([20, 1, 1]);
  const { api, folder } = host;
  const { model } = await api.document.read();
  const { mesh } = openFolderMesh(folder, new Reporter());
  const members = [...mesh.nodeIds.keys()].filter((node) => mesh.coordinates[3 * node] === 200);
  await api.document.edit([
    { kind: 'removeCondition', index: model.conditions.findIndex(({ kind }) => kind === 'pressure') },
    { kind: 'addGroup', group: 'node', name: 'LOADED', members },
    {
      kind: 'addCondition',
      condition: {
        kind: 'force',
        target: 'LOADED',
        values: { dof: 3, value: -100 / members.length },
        groupId: 1,
      },
    },
  ]);
  async function deflection() {
    await api.document.save({});
    return (await builtInEngine.solve(folder, { threads: 1 }, new Reporter())).peaks.displacement;
  }
  return { ...host, deflection };
}

/** P L³ / (3 E I). The stiff wall takes about 1 %. */
const BEAM_THEORY = (100 * 200 ** 3) / (3 * 210_000 * (20_000 / 12));

test('a turned, mirrored and moved model bends as before, and undo gives back its files', async () => {
  const { api, folder, deflection } = await tipLoadedBeam();
  const before = await deflection();
  expect(Math.abs(before / BEAM_THEORY - 1)).toBeLessThan(0.02);
  const files = () => ['model.msh', 'model.cnt'].map((name) => readFileSync(join(folder, name), 'utf8'));
  const saved = files();
  await api.operations.apply({ kind: 'move', values: { offsetX: 7 } });
  await api.document.save({});
  expect(files()[1]).toBe(saved[1]);
  await api.operations.apply({ kind: 'rotate', values: { degrees: 40, axisX: 1, axisY: 2, axisZ: 3 } });
  await api.operations.apply({ kind: 'scale', values: { factorZ: -1 } });
  expect((await deflection()) / before).toBeCloseTo(1, 5);
  for (let count = 0; count < 3; count++) await api.document.undo();
  await api.document.save({});
  expect(files()).toEqual(saved);
});

test('a refined mesh has the estimated size, and carries the same load', async () => {
  const { api, deflection } = await tipLoadedBeam();
  const estimate = await api.refinement.estimate({ levels: 1, hexahedra: false, purpose: 'mesh' });
  await api.refinement.refineMesh({ levels: 1, hexahedra: false, smooth: false });
  expect([estimate.elements, (await api.mesh.summary()).elements]).toEqual([160, 160]);
  expect(Math.abs((await deflection()) / BEAM_THEORY - 1)).toBeLessThan(0.02);
  expect((await api.refinement.estimate({ levels: 9, hexahedra: false, purpose: 'solve' })).fits).toBe(false);
});

test('a joined mesh brings its material, but no file that it names', async () => {
  const { api, folder, scratch } = await testHost();
  const source = join(scratch, 'other.msh');
  copyFileSync(join(folder, 'model.msh'), source);
  const { model, fault } = await api.operations.apply({ kind: 'join', values: {}, source });
  expect([fault, model.sections.length, model.materials.length]).toEqual([undefined, 2, 2]);
  expect((await api.mesh.summary()).elements).toBe(8);

  writeFileSync(join(scratch, 'outer.msh'), '!HEADER\n outer\n!INCLUDE, INPUT=other.msh\n!END\n');
  const outer = { kind: 'join', values: {}, source: join(scratch, 'outer.msh') };
  await expect(api.operations.apply(outer)).rejects.toThrow(/outside|leads out/);
});

test('the mesh is exported in each format, and replaces a file only when told to', async () => {
  const { api, folder, scratch } = await testHost();
  for (const { name, extension } of await api.operations.formats()) {
    const file = { path: join(scratch, name + extension), format: name };
    expect(await api.operations.export(file)).toBe('written');
    // STL is only written. Its 18 faces have two triangles each at least, of 50 bytes or more.
    if (name === 'stl') expect(readFileSync(file.path).length).toBeGreaterThan(36 * 50);
    else expect(inspectMesh(file.path, new Reporter()).volume).toBeCloseTo(40_000);
    expect(await api.operations.export(file)).toBe('exists');
    expect(await api.operations.export({ ...file, overwrite: true })).toBe('written');
  }
  const own = { path: join(folder, 'model.msh'), format: 'gmsh', overwrite: true };
  await expect(api.operations.export(own)).rejects.toThrow('belongs to the open folder');
});

test('a chosen CAD file is copied in beside the one before, and any other file is refused', async () => {
  const { api, folder, scratch } = await testHost();
  const path = join(scratch, 'part.igs');
  writeFileSync(path, 'no shape\n');
  await expect(api.refinement.chooseCad({ path })).rejects.toThrow();
  expect(existsSync(join(folder, 'part.igs'))).toBe(false);
  for (const [faces, name] of [
    [6, 'part.igs'],
    [5, 'part-2.igs'],
    [6, 'part.igs'],
  ]) {
    writeFileSync(path, igesBox(faces));
    expect((await api.refinement.chooseCad({ path })).project.cad).toBe(name);
    expect(readFileSync(join(folder, name), 'utf8')).toBe(igesBox(faces));
  }
});

test('a total load keeps its total through a change of order, refinement and a turn', async () => {
  const { api, deflection } = await tipLoadedBeam();
  const { model } = await api.document.edit([]);
  const rows = [model.conditions.findIndex(({ kind }) => kind === 'force')];
  const condition = {
    kind: 'force',
    sharing: 'covered',
    target: 'LOADED',
    values: { dof: 3, value: -100 },
    groupId: 1,
  };
  await api.conditions.put({ condition, rows });
  await api.operations.apply({ kind: 'order', values: { order: 1 } });
  await api.refinement.refineMesh({ levels: 1, hexahedra: false, smooth: false });
  const { project } = await api.operations.apply({ kind: 'order', values: { order: 2 } });
  expect(project.totalLoads).toMatchObject([{ total: -100 }]);
  const before = await deflection();
  expect(Math.abs(before / BEAM_THEORY - 1)).toBeLessThan(0.02);
  await api.operations.apply({ kind: 'rotate', values: { degrees: 30, axisX: 1 } });
  expect((await deflection()) / before).toBeCloseTo(1, 5);
});
