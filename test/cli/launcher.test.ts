// bin/kumiki.js, in a small package of its own whose command line reports on itself.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { installedPath } from '../../core/support/installation.ts';
import { scratchFolder } from '../helpers/scratch-folder.ts';

const oldNode = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, 'node'))
  .find((path) => /^v2[0-3]\./.test(spawnSync(path, ['-v'], { encoding: 'utf8' }).stdout ?? ''));

function packageWith(main, { packagedNode = true } = {}) {
  const root = scratchFolder();
  cpSync(installedPath('bin'), join(root, 'bin'), { recursive: true });
  for (const folder of ['dist/core/cli', 'node_modules']) mkdirSync(join(root, folder), { recursive: true });
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(root, 'dist/core/cli/main.js'), main);
  if (packagedNode)
    symlinkSync(installedPath('node_modules/node'), join(root, 'node_modules/node'), 'junction');
  return join(root, 'bin/kumiki.js');
}

describe.skipIf(!oldNode)('under an older Node', () => {
  test('the command runs on Node 24, with its arguments and its status', () => {
    const bin = packageWith('console.log(process.version.slice(1, 3), process.argv[2]); process.exit(2);');
    const run = spawnSync(oldNode, [bin, '梁 1'], { encoding: 'utf8' });
    expect(run).toMatchObject({ status: 2, stdout: '24 梁 1\n' });
  });

  test('a missing Node 24 is explained', () => {
    const run = spawnSync(oldNode, [packageWith('', { packagedNode: false })], { encoding: 'utf8' });
    expect(run).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^error: .*Node 24 is missing.*\n$/),
    });
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGKILL'])('%s ends the work too', async (signal) => {
    const bin = packageWith(`
      import { watchLauncher } from '${pathToFileURL(installedPath('core/cli/launcher.ts'))}';
      watchLauncher();
      console.log('started');
      setTimeout(() => console.log('survived'), 20_000);`);
    const launcher = spawn(oldNode, [bin]);
    let output = '';
    launcher.stdout.on('data', (data) => (output += data));
    await once(launcher.stdout, 'data');
    launcher.kill(signal);
    expect(await once(launcher, 'close')).toEqual([null, signal]);
    expect(output).toBe('started\n');
  });
});
