import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { writeMesh } from '../../core/formats/write-mesh.ts';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { inspectMesh } from '../../core/project/import-mesh.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { scratchFolder } from '../helpers/scratch-folder.ts';

function convert(flags) {
  const cwd = scratchFolder();
  writeMesh(join(cwd, 'cube.vtu'), { mesh: boxMesh(361, [1, 1, 1], [1, 1, 1]) }, new Reporter());
  const main = join(import.meta.dirname, '../../core/cli/main.ts');
  const { status } = spawnSync(
    process.execPath,
    [main, 'convert', 'cube.vtu', 'out.msh', ...flags.split(' ')],
    { cwd },
  );
  return { status, info: () => inspectMesh(join(cwd, 'out.msh'), new Reporter()) };
}

it('applies operations in the order of the command line', { timeout: 30_000 }, () => {
  const { status, info } = convert(
    '--scale -1,1,1 --join cube.vtu --merge --move 1,0,0 --rotate z,90 --scale 2 --order 2 --repair',
  );
  expect(status).toBe(0);
  expect(info()).toMatchObject({
    nodes: 32,
    elements: { 362: 2 },
    inverted: 0,
    bounds: { min: [-2, 0, 0], max: [0, 4, 2] },
  });
});

it.each([
  ['--scale 0', 2],
  ['--rotate 0,0,0,90', 2],
  ['--merge 5', 1],
])('refuses %s', { timeout: 30_000 }, (flags, expected) => {
  const { status, info } = convert(flags);
  expect(status).toBe(expected);
  expect(info).toThrow(/does not exist/);
});
