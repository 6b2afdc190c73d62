import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { stepLengthUnits } from '../../core/formats/cad/length-units.ts';
import { mapPoint } from '../../core/geometry/affine-map.ts';
import { skinFaces } from '../../core/mesh/face-neighbours.ts';
import { summariseMesh } from '../../core/mesh/summary.ts';
import { cadFormatOfFile, convertCad } from '../../core/project/cad/convert-cad.ts';
import { meshCadFile } from '../../core/project/cad/mesh-cad.ts';
import { inspectMesh } from '../../core/project/import-mesh.ts';
import { readProjectFile } from '../../core/project/project-file.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { hasGmsh, igesBox, stepText } from '../helpers/cad-parts.ts';
import { scratchFolder } from '../helpers/scratch-folder.ts';

const quiet = new Reporter();
const NAME = "部品'; Exit; (1).dat";

function fileOf(text) {
  const path = join(scratchFolder(), NAME);
  writeFileSync(path, text, 'latin1');
  return path;
}

function meshOf(text, options = {}, reporter = quiet) {
  const path = fileOf(text);
  return meshCadFile(path, cadFormatOfFile(path), options, reporter);
}

it('reads a unit that is defined as a multiple of another', () => {
  const text = `#1=(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.CENTI.,.METRE.));
#2 = LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(2.54),#1);
#3=(CONVERSION_BASED_UNIT('INCH',#2) LENGTH_UNIT()\nNAMED_UNIT(#9));
#4=(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNIT_ASSIGNED_CONTEXT((#7,#3)));`;
  expect(stepLengthUnits(Buffer.from(text))).toEqual([0.0254]);
});

it('tells a CAD file from a mesh, and a cut one from a whole one', async () => {
  expect(() => inspectMesh(fileOf(igesBox()), quiet)).toThrow(/IGES file holds CAD geometry/);
  await expect(meshOf(igesBox().slice(0, 81 * 9))).rejects.toThrow(/:10: .*cut short/);
});

it('says how to install Gmsh where it is missing', async () => {
  vi.stubEnv('PATH', scratchFolder());
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(meshOf(igesBox())).rejects.toThrow(/Windows[^]*macOS[^]*apt install gmsh/);
});

describe.skipIf(!hasGmsh)('with Gmsh', { timeout: 60_000 }, () => {
  it('makes a work folder of a cylinder in metres, which remembers the file and its placement', async () => {
    const text = stepText('Cylinder(1) = {0, 0, 0, 0, 0, 4, 1};').replace('.MILLI.', () => '$');
    const source = fileOf(text);
    const folder = join(dirname(source), '作業');
    const operations = [
      { kind: 'move', values: { offsetZ: 1 } },
      { kind: 'scale', values: { factorX: 10, factorY: 10, factorZ: 10 } },
    ];
    await convertCad(source, 'STEP', folder, { size: 1, operations }, quiet);
    const info = inspectMesh(folder, quiet);
    expect(Object.keys(info.elements)).toEqual(['342']);
    expect(info.inverted).toBe(0);
    expect(info.volume / (4000 * Math.PI)).toBeCloseTo(1, 3);
    expect(Object.keys(info.groups.surface)).toEqual(['FACE_1', 'FACE_2', 'FACE_3']);
    expect(Object.keys(info.groups.node)).toEqual(['FACE_1', 'FACE_2', 'FACE_3']);
    const { cad, cadPlacement } = readProjectFile(folder);
    expect(readFileSync(join(folder, cad), 'latin1')).toBe(text);
    expect(mapPoint(cadPlacement, [0, 0, 4])).toEqual([0, 0, 50]);
    expect(info.bounds.max[2]).toBeCloseTo(50, 9);
  });

  it('meshes touching solids conformingly', async () => {
    const text = stepText('Box(1) = {0, 0, 0, 2, 2, 1}; Box(2) = {0.5, 0.5, 1, 1, 1, 1};');
    const { mesh } = await meshOf(text, { size: 0.5, order: 1 });
    expect(new Set(mesh.elementTypes)).toEqual(new Set([341]));
    expect([...mesh.elementGroups.keys()]).toEqual(['SOLID_1', 'SOLID_2']);
    expect(summariseMesh(mesh).volume).toBeCloseTo(5, 9);
    const skin = new Set(skinFaces(mesh));
    const inside = [...mesh.surfaceGroups.values()].filter((keys) => keys.every((key) => !skin.has(key)));
    expect(inside).toHaveLength(1);
  });

  it('sews the faces of an IGES file, and keeps its inches', async () => {
    const { mesh, claimedMetresPerUnit } = await meshOf(igesBox(), { size: 1 });
    expect(claimedMetresPerUnit).toBe(0.0254);
    expect(summariseMesh(mesh).volume).toBeCloseTo(6, 9);
    expect(mesh.surfaceGroups.size).toBe(6);
  });

  it('refuses faces that are open, and a corrupt file, and writes nothing', async () => {
    await expect(meshOf(igesBox(5), { size: 1 })).rejects.toThrow(/enclose no volume/);
    const source = fileOf('ISO-10303-21;\nHEADER;\n#1=((;\nEND-ISO-10303-21;\n');
    const target = join(dirname(source), 'out');
    await expect(convertCad(source, 'STEP', target, {}, quiet)).rejects.toThrow(/Gmsh failed: ./);
    expect(existsSync(target)).toBe(false);
  });

  it('stops when it is cancelled', async () => {
    const controller = new AbortController();
    const reporter = new Reporter((event) => event.kind === 'progress' && controller.abort());
    await expect(meshOf(igesBox(), { size: 0.02, signal: controller.signal }, reporter)).rejects.toThrow(
      /abort/,
    );
  });
});
