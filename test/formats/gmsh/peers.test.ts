import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readMesh } from '../../../core/formats/read-mesh.ts';
import { writeMesh } from '../../../core/formats/write-mesh.ts';
import { boxMesh } from '../../../core/mesh/box-mesh.ts';
import { gatherFace } from '../../../core/mesh/mesh.ts';
import { summariseMesh } from '../../../core/mesh/summary.ts';
import { Reporter } from '../../../core/support/reporter.ts';
import {
  byIds,
  hasGmsh,
  hasMeshio,
  PYTHON,
  readContent,
  worstMidNodeOffset,
} from '../../helpers/mesh-files.ts';
import { randomMesh } from '../../helpers/random-mesh.ts';
import { scratchFolder } from '../../helpers/scratch-folder.ts';

const CODES = [341, 342, 351, 352, 361, 362, 731, 732, 741, 742, 611, 612];

/** Three unit cubes in a row, of bricks, wedges and tetrahedra, with groups that overlap. */
const CUBES = `
  For k In {0:2}
    Point(1+4*k) = {2*k,0,0}; Point(2+4*k) = {2*k+1,0,0}; Point(3+4*k) = {2*k+1,1,0}; Point(4+4*k) = {2*k,1,0};
    For j In {1:4}
      Line(j+4*k) = {j+4*k, j%4+1+4*k};
    EndFor
    Curve Loop(k+1) = {1+4*k:4+4*k}; Plane Surface(k+1) = {k+1};
  EndFor
  Transfinite Curve{1:12} = 3; Transfinite Surface{1:3}; Recombine Surface{1};
  Extrude{0,0,1}{Surface{1,2}; Layers{2}; Recombine;}
  Extrude{0,0,1}{Surface{3}; Layers{2};}
  Physical Volume("steel") = {1:3}; Physical Volume("bricks") = {1};
  Physical Surface("base") = {1:3}; Physical Surface("foot") = {-1};
  Physical Curve("edge") = {1};
  Mesh.ElementOrder = 2;`;

function gmsh(folder, ...args) {
  const log = execFileSync('gmsh', [...args, '-v', '2'], { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
  expect(log).not.toMatch(/Error/);
}

function meshCubes(settings, ...flags) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'cubes.geo'), `${settings}\n${CUBES}\n`);
  gmsh(folder, 'cubes.geo', '-3', ...flags, '-o', 'out');
  return readFileSync(join(folder, 'out'));
}

describe.skipIf(!hasGmsh())('real Gmsh', () => {
  test.each([
    ['msh22'],
    ['msh22', '-bin'],
    ['msh22', '-save_parametric'],
    ['msh41'],
    ['msh41', '-bin'],
    ['msh41', '-bin', '-save_parametric'],
    ['msh41', '-part', '2'],
    ['unv'],
  ])('what it writes as %s is read (%#)', (...flags) => {
    const { mesh, warnings } = readContent(meshCubes('Mesh.SecondOrderIncomplete = 1;', '-format', ...flags));
    expect(summariseMesh(mesh)).toMatchObject({
      elements: { 342: 48, 352: 16, 362: 8 },
      volume: expect.closeTo(3, 9),
      area: 0,
      inverted: 0,
      groups: {
        node: { base: 21 + 25 + 25, foot: 21, edge: 5 },
        element: { steel: 72, bricks: 8 },
        surface: { base: 4 + 8 + 8, foot: 4 },
      },
    });
    expect(warnings).toEqual([]);
    expect(worstMidNodeOffset(mesh)).toBeLessThan(1e-9);
    const x = new Float64Array(24);
    for (const key of mesh.surfaceGroups.get('base')) {
      const { nodeCount } = gatherFace(mesh, key, new Int32Array(8), x);
      for (let node = 0; node < nodeCount; node++) expect(x[3 * node + 2]).toBe(0);
    }
  });

  test.each(['msh41', 'unv'])('its bricks of 27 nodes and wedges of 18 in %s are reduced', (format) => {
    const { mesh, warnings } = readContent(meshCubes('', '-format', format), { keep: ['foot'] });
    expect(summariseMesh(mesh)).toMatchObject({
      elements: { 352: 16, 362: 8, 743: 4 },
      volume: expect.closeTo(3, 9),
      area: expect.closeTo(1, 9),
    });
    expect(worstMidNodeOffset(mesh)).toBeLessThan(1e-9);
    expect(warnings.join()).toMatch(/8 solids of 27 nodes.*16 solids of 18 nodes/);
  });

  test.each(['msh22', 'msh41'])('binary %s that is cut anywhere in its elements is refused', (format) => {
    const whole = meshCubes('', '-format', format, '-bin');
    for (let end = whole.indexOf('$Elements') + 20; end < whole.length - 2; end += 397)
      expect(() => readContent(whole.subarray(0, end))).toThrow(
        /mesh:\d+: .*\$Elements.*cut short \(at byte/,
      );
  });

  // Gmsh writes the other format, so that an order which both our reader and our writer had wrong would show.
  test.each([
    ['gmsh', 'unv'],
    ['unv', 'msh'],
  ])('it reads every shape in our %s', (ours, theirs) => {
    const folder = scratchFolder();
    const mesh = randomMesh(CODES, 1);
    const input = ours === 'unv' ? 'in.unv' : 'in.msh';
    writeMesh(join(folder, input), { mesh }, new Reporter(), ours);
    gmsh(folder, input, '-0', '-save_all', '-o', `out.${theirs}`);
    const back = readMesh(join(folder, `out.${theirs}`), new Reporter()).mesh;
    const { elements, volume, area, groups } = summariseMesh(mesh);
    expect(summariseMesh(back)).toMatchObject({
      elements,
      volume: expect.closeTo(volume, 9),
      area: expect.closeTo(area, 9),
      inverted: 0,
      groups: { element: groups.element, surface: groups.surface },
    });
    expect(worstMidNodeOffset(back)).toBeLessThan(1e-9);
  });

  test('it keeps our node groups', () => {
    const folder = scratchFolder();
    const mesh = { ...boxMesh(341, [1, 1, 1], [2, 2, 2]), surfaceGroups: new Map() };
    writeMesh(join(folder, 'in.msh'), { mesh }, new Reporter(), 'gmsh');
    gmsh(folder, 'in.msh', '-0', '-o', 'out.msh');
    const back = readMesh(join(folder, 'out.msh'), new Reporter()).mesh;
    expect(summariseMesh(back)).toEqual(summariseMesh(mesh));
    expect(byIds(back).nodeGroups).toEqual(byIds(mesh).nodeGroups);
  });
});

test.skipIf(!hasMeshio())('meshio reads our Gmsh file, with its groups and its node order', () => {
  const path = join(scratchFolder(), 'box.gmsh');
  const box = boxMesh(342, [1, 2, 3], [2, 2, 2]);
  const mesh = { ...box, nodeGroups: new Map([['PINS', Int32Array.of(0, 5, 7)]]) };
  writeMesh(path, { mesh }, new Reporter());
  const script = `
import json, sys, meshio
mesh = meshio.read(sys.argv[1], "gmsh")
x = mesh.points[mesh.cells_dict["tetra10"]]
edges = [(0, 1), (1, 2), (0, 2), (0, 3), (1, 3), (2, 3)]
offset = max(abs(x[:, 4 + k] - (x[:, a] + x[:, b]) / 2).max() for k, (a, b) in enumerate(edges))
sizes = {name: sum(map(len, mesh.cell_sets[name])) for name in mesh.field_data}
print(json.dumps({"points": len(mesh.points), "tetrahedra": len(x), "offset": offset, "sizes": sizes}))`;
  expect(JSON.parse(execFileSync(PYTHON, ['-c', script, path], { encoding: 'utf8' }))).toMatchObject({
    points: 125,
    tetrahedra: 48,
    offset: 0,
    sizes: { PINS: 3, X0: 8, Z1: 8 },
  });
});
