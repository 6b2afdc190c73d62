import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { entryScript } from '../../core/support/installation.ts';
import { editFile, scratchFolder } from '../helpers/scratch-folder.ts';

function kumiki(cwd, ...args) {
  return spawnSync(process.execPath, [entryScript('cli/main'), ...args], { cwd, encoding: 'utf8' });
}

test('a mesh goes through a Gmsh file called .msh into a work folder', () => {
  const folder = scratchFolder('pulled-cube');
  expect(kumiki(folder, 'convert', 'cube.msh', 'g.msh', '--format', 'gmsh').status).toBe(0);
  expect(kumiki(folder, 'info', 'g.msh').stdout).toMatch(
    /Format: Gmsh[^]*1 {2}361[^]*4 {2}X0[^]*measures 9 × 9/,
  );
  expect(kumiki(folder, 'convert', 'g.msh', '新規').status).toBe(0);
  expect(JSON.parse(kumiki(folder, 'info', '新規', '--json').stdout)).toMatchObject({
    nodes: 9,
    elements: { 361: 1 },
    volume: expect.closeTo(1, 12),
    area: 0,
    inverted: 0,
    bounds: { min: [0, 0, 0], max: [9, 9, 9] },
    groups: { node: { X0: 4, X1: 4 }, element: { CUBE: 1 }, surface: {} },
  });
  expect(kumiki(folder, 'convert', 'g.msh', '新規').stderr).toContain('is a work folder already');
});

test('a folder whose control file is refused still gives its mesh', () => {
  const folder = scratchFolder('pulled-cube');
  editFile(folder, 'cube.cnt', /^/, '!NONSENSE\n');
  expect(JSON.parse(kumiki(folder, 'info', '.', '--json').stdout).elements).toEqual({ 361: 1 });
  expect(kumiki(folder, 'convert', '.', 'out.unv')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('cube.cnt:1: only the mesh is taken'),
  });
});

test('a failure gives its cause and leaves no output', () => {
  const folder = scratchFolder('pulled-cube');
  kumiki(folder, 'convert', 'cube.msh', 'whole.unv');
  writeFileSync(join(folder, 'cut.unv'), readFileSync(join(folder, 'whole.unv')).subarray(0, 500));
  const before = readdirSync(folder);
  for (const [source, target, message] of [
    ['cut.unv', 'out.msh', /cut\.unv:\d+: the file ends inside dataset 2411/],
    ['cut.unv', 'out', /cut short/],
    ['whole.unv', 'out.xyz', /writes no \.xyz files/],
    ['absent.unv', 'out.msh', /absent\.unv does not exist/],
  ]) {
    expect(kumiki(folder, 'convert', source, target)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
  }
  expect(readdirSync(folder)).toEqual(before);
});
