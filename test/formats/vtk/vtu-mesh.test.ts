import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readMesh } from '../../../core/formats/read-mesh.ts';
import { writeFileAtomically } from '../../../core/formats/text/file-writer.ts';
import { writeVtuMesh } from '../../../core/formats/vtk/write-vtu-mesh.ts';
import { writeMesh } from '../../../core/formats/write-mesh.ts';
import { boxMesh } from '../../../core/mesh/box-mesh.ts';
import { ELEMENT_TYPES } from '../../../core/mesh/element-types.ts';
import { UserError } from '../../../core/support/errors.ts';
import { seededRandom } from '../../../core/support/random.ts';
import { Reporter } from '../../../core/support/reporter.ts';
import { hasVtk } from '../../helpers/real-vtk.ts';
import { scratchFolder } from '../../helpers/scratch-folder.ts';
import { SOLID_TYPES } from '../../helpers/static-model.ts';

const PYTHON = '/usr/bin/python3';
const hasMeshio = spawnSync(PYTHON, ['-c', 'import meshio']).status === 0;
const quiet = new Reporter();
const read = (path) => readMesh(path, quiet).mesh;

/** One element of each type, with scattered ids and a node that none uses. */
function sampler(types = ELEMENT_TYPES) {
  const box = boxMesh(362, [1, 2, 3], [2, 1, 1]);
  const lists = types.map(({ nodeCount }, k) => Array.from({ length: nodeCount }, (_, a) => (k + a) % 31));
  let end = 0;
  return {
    ...box,
    nodeIds: box.nodeIds.map((id) => 1000 - 7 * id),
    elementIds: Int32Array.from(types, ({ code }) => code),
    elementTypes: Uint16Array.from(types, ({ code }) => code),
    elementNodes: {
      offsets: Int32Array.from([[], ...lists], (list) => (end += list.length)),
      items: Int32Array.from(lists.flat()),
    },
    elementGroups: new Map([
      ['鋼材', Int32Array.of(0, 2)],
      ['EMPTY', new Int32Array(0)],
    ]),
    surfaceGroups: new Map([
      ['X0', Int32Array.of(0, 3).map((face) => 8 * types.findIndex(({ code }) => code === 341) + face)],
    ]),
  };
}

function written(mesh, mostBytesOfMarks?) {
  const path = join(scratchFolder(), 'mesh.vtu');
  writeFileAtomically(path, (writer) => writeVtuMesh(writer, mesh, mostBytesOfMarks));
  return path;
}

function rewritten(library, path) {
  const folder = scratchFolder();
  execFileSync(PYTHON, [join(import.meta.dirname, '../../helpers/rewrite-vtu.py'), library, path, folder], {
    stdio: 'pipe',
  });
  return readdirSync(folder).map((name) => join(folder, name));
}

function fileOf(content) {
  const path = join(scratchFolder(), 'other.vtu');
  writeFileSync(path, content);
  return path;
}

const ascii = (name, values) =>
  `<DataArray type="Float64" Name="${name}" format="ascii">${values}</DataArray>`;
const piece = (z) => `<Piece NumberOfPoints="4" NumberOfCells="3">
<Points>${ascii('Points', `0 0 ${z}\n1 0 ${z}\n0 1 ${z}\n0 0 ${z + 1}`)}</Points>
<Cells>${ascii('connectivity', '0 1 2 3 0 1 2 3')}${ascii('offsets', '4 7 8')}${ascii('types', '10 5 1')}</Cells>
<CellData>${ascii('gmsh:physical', '1 1 9')}</CellData></Piece>`;
const TAGGED = `<VTKFile type="UnstructuredGrid"><!-- a > b --><UnstructuredGrid>${piece(0)}${piece(5)}</UnstructuredGrid></VTKFile>`;

it.each([Infinity, 0])('brings every type, id and group back (marks up to %d bytes)', (limit) => {
  const mesh = sampler();
  mesh.nodeGroups.set('<a & "b">', Int32Array.of(1, 31));
  expect(read(written(mesh, limit))).toEqual(mesh);
});

it.skipIf(!hasVtk).each([Infinity, 0])(
  'survives VTK, in each of its encodings (marks up to %d bytes)',
  (limit) => {
    const paths = rewritten('vtk', written(sampler(), limit));
    expect(paths).toHaveLength(32);
    for (const path of paths) expect(read(path), path).toEqual(sampler());
  },
);

it.skipIf(!hasMeshio)('survives meshio', () => {
  const mesh = sampler(ELEMENT_TYPES.filter(({ code }) => code !== 352));
  const paths = rewritten('meshio', written(mesh));
  expect(paths).toHaveLength(3);
  for (const path of paths) expect(read(path), path).toEqual(mesh);
});

it('makes groups of the tags of cells, over several pieces', () => {
  const mesh = read(fileOf(TAGGED));
  expect([...mesh.elementTypes]).toEqual([341, 341]);
  expect([...mesh.elementGroups.get('VOLUME_1')]).toEqual([0, 1]);
  expect([...mesh.surfaceGroups.get('SURFACE_1')]).toEqual([0, 8]);
  expect([...mesh.nodeGroups.get('POINT_9')]).toEqual([3, 7]);
});

it.each([
  ['0 1 0', '0 x 0', /other.vtu:4: .*"x" is not a number/],
  ['Points="4"', 'Points="900000000000"', /:2: .*12 values/],
  ['0 1 2 3 0', '0 1 2 4 0', /:6: .*connectivity is 4/],
  ['10 5 1', '14 5 1', /:1: cell 1 is of VTK type 14/],
  ['</Cells>', '</Cell>', /:6: the XML is faulty/],
])('names the place and the cause when %s becomes %s', (from, to, message) => {
  expect(() => read(fileOf(TAGGED.replace(from, to)))).toThrow(message);
});

it('refuses a file that is cut anywhere, and never crashes on a damaged one', () => {
  const bytes = readFileSync(written(sampler()));
  const random = seededRandom(5);
  for (let run = 0; run < 100; run++) {
    const at = Math.floor((bytes.length - 2) * random());
    expect(() => read(fileOf(bytes.subarray(0, at)))).toThrow(UserError);
    try {
      read(fileOf(Buffer.from(bytes).fill(256 * random(), at, at + 2)));
    } catch (error) {
      expect(error).toBeInstanceOf(UserError);
    }
  }
});

it.each(SOLID_TYPES)('writes an STL skin that encloses the volume of type %i', (code) => {
  const path = join(scratchFolder(), 'skin.stl');
  writeMesh(path, { mesh: boxMesh(code, [1, 2, 3], [2, 2, 1]) }, quiet);
  const bytes = readFileSync(path);
  expect(bytes.length).toBe(84 + 50 * bytes.readUInt32LE(80));
  let volume = 0;
  for (let at = 84; at < bytes.length; at += 50) {
    const [n, a, b, c] = [0, 1, 2, 3].map((k) =>
      [0, 1, 2].map((axis) => bytes.readFloatLE(at + 12 * k + 4 * axis)),
    );
    volume +=
      a.reduce(
        (sum, x, i) => sum + x * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3]),
        0,
      ) / 6;
    expect(n.reduce((sum, x, i) => sum + x * (a[i] - (i + 1) / 2), 0)).toBeGreaterThan(0);
  }
  expect(volume).toBeCloseTo(6, 6);
});
