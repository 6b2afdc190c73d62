import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { entryScript } from '../../core/support/installation.ts';
import { editFile, scratchFolder } from '../helpers/scratch-folder.ts';

const command = [process.execPath, entryScript('cli/main')];

function kumiki(cwd, ...args) {
  return spawnSync(command[0], [command[1], ...args], { cwd, encoding: 'utf8' });
}

function expectRefusal({ status, stdout, stderr }, message) {
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/internal error|\n\s+at /);
}

test('--json prints one object, and the messages go elsewhere', () => {
  const { status, stdout, stderr } = kumiki(
    scratchFolder('pulled-cube'),
    'solve',
    '--json',
    '--threads',
    '1',
  );
  expect(status).toBe(0);
  expect(stderr).toContain('Solved');
  const number = expect.any(Number);
  expect(JSON.parse(stdout)).toMatchObject({
    analysis: 'static',
    unknowns: number,
    solver: expect.any(String),
    iterations: number,
    residual: number,
    seconds: { total: number },
    peakMiB: number,
  });
});

test.each(['--threads 0', '--threads 1.5', '--solver magic', '--unheard', 'one two'])(
  'solve %s is wrong usage',
  (args) => {
    const { status, stderr } = kumiki(scratchFolder(), 'solve', ...args.split(' '));
    expect(status).toBe(2);
    expect(stderr).toMatch(/^error: /);
  },
);

test('bad input is named by file and line', () => {
  const folder = scratchFolder('pulled-cube');
  editFile(folder, 'cube.cnt', 'X1, 1', 'X2, 1');
  expectRefusal(kumiki(folder, 'solve', '--json'), /error: .*cube\.cnt:8: unknown node group X2/);
});

test('a missing folder is refused, and not made', () => {
  const folder = scratchFolder();
  expectRefusal(kumiki(folder, 'solve', 'absent'), /absent/);
  expect(existsSync(join(folder, 'absent'))).toBe(false);
});

test('a folder in the place of a result is refused, and kept', () => {
  const folder = scratchFolder('pulled-cube');
  mkdirSync(join(folder, 'cube.res.0.1/mine'), { recursive: true });
  expectRefusal(kumiki(folder, 'solve'), /cube\.res\.0\.1: /);
  expect(existsSync(join(folder, 'cube.res.0.1/mine'))).toBe(true);
});

test.skipIf(process.platform === 'win32')('a write that the system cuts short leaves no result', () => {
  const folder = scratchFolder('pulled-cube');
  const run = spawnSync('sh', ['-c', 'ulimit -f 2 && exec "$@" solve', 'sh', ...command], {
    cwd: folder,
    encoding: 'utf8',
  });
  expectRefusal(run, /: the file is larger than/);
  expect(['cube.res.0.0', 'cube.res.0.0.partial'].filter((name) => existsSync(join(folder, name)))).toEqual(
    [],
  );
});
