import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeMesh } from '../../../core/formats/write-mesh.ts';
import { boxMesh } from '../../../core/mesh/box-mesh.ts';
import { Reporter } from '../../../core/support/reporter.ts';
import { hasMeshio, PYTHON } from '../../helpers/mesh-files.ts';
import { scratchFolder } from '../../helpers/scratch-folder.ts';

const SCRIPT = `
import json, sys, meshio
mesh = meshio.read(sys.argv[1])
cells = {block.type: len(block.data) for block in mesh.cells}
print(json.dumps([mesh.points.ravel().tolist(), cells, len(mesh.point_sets["X0"])]))`;

// meshio 5 has no cell for the 15-node wedge.
test.skipIf(!hasMeshio()).each([
  [341, 'tetra'],
  [342, 'tetra10'],
  [351, 'wedge'],
  [361, 'hexahedron'],
  [362, 'hexahedron20'],
])('meshio reads our .inp of %i', (type, cell) => {
  const mesh = boxMesh(type, [1, 2, 4], [2, 2, 1]);
  const path = join(scratchFolder(), 'box.inp');
  writeMesh(path, { mesh }, new Reporter());
  const read = JSON.parse(execFileSync(PYTHON, ['-c', SCRIPT, path], { encoding: 'utf8' }));
  expect(read).toEqual([
    [...mesh.coordinates],
    { [cell]: mesh.elementIds.length },
    mesh.nodeGroups.get('X0').length,
  ]);
});
