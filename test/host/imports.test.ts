import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { inspectMesh } from '../../core/project/import-mesh.ts';
import { readProjectFile } from '../../core/project/project-file.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { hasGmsh, igesBox } from '../helpers/cad-parts.ts';
import { testHost } from './test-host.ts';

test('a file that the chosen one includes is read only if the user allows it', async () => {
  const { client, folder } = await testHost();
  const path = join(folder, 'outer.msh');
  writeFileSync(path, '!HEADER\n outer\n!INCLUDE, INPUT=model.msh\n!END\n');
  await expect(client.host.imports.read({ id: 'a', path })).rejects.toThrow(/outside|leads out/);
  expect((await client.host.imports.read({ id: 'a', path, readsNeighbours: true })).volume).toBeCloseTo(
    40_000,
  );
});

test('an import replaces no work folder, and can then go elsewhere', async () => {
  const { client, folder, scratch } = await testHost();
  const { imports } = client.host;
  const path = await client.upload(new File([readFileSync(join(folder, 'model.msh'))], '../梁.msh'));
  expect(basename(path)).toBe('.._梁.msh');
  await imports.read({ id: 'a', path });
  const choices = { id: 'a', unitSystem: 'kg_m_s', scale: 0.5 };
  await expect(imports.create({ ...choices, folder })).rejects.toThrow('a work folder already');
  await imports.create({ ...choices, folder: join(scratch, 'new') });
  expect(inspectMesh(join(scratch, 'new'), new Reporter()).volume).toBeCloseTo(5000);
  for (const each of [path, join(folder, 'model.msh')]) await imports.discard({ path: each });
  expect([existsSync(path), existsSync(join(folder, 'model.msh'))]).toEqual([false, true]);
});

test.skipIf(!hasGmsh)(
  'meshing can be cancelled, and a CAD file goes into its folder (needs Gmsh)',
  async () => {
    const { client, scratch } = await testHost();
    const { imports } = client.host;
    const path = join(scratch, 'box.igs');
    writeFileSync(path, igesBox());
    let slow;
    for await (const event of client.events()) {
      if (event.kind === 'connected') slow = imports.read({ id: 'a', path, size: 0.02 }).catch(() => 'ended');
      if (event.kind === 'import-work' && event.event.kind === 'progress') break;
    }
    await imports.end({ id: 'a' });
    expect(await slow).toBe('ended');

    const contents = await imports.read({ id: 'b', path, size: 1, order: 1 });
    expect([Object.keys(contents.elements), contents.claimedMetresPerUnit]).toEqual([['341'], 0.0254]);
    const folder = join(scratch, 'box');
    await imports.create({ id: 'b', folder, unitSystem: 'ton_mm_s', scale: 25.4 });
    expect(inspectMesh(folder, new Reporter()).volume / 25.4 ** 3).toBeCloseTo(6);
    const { cad, cadPlacement } = readProjectFile(folder);
    expect([cad, cadPlacement.matrix[0][0]]).toEqual(['box.igs', 25.4]);
  },
  60_000,
);
