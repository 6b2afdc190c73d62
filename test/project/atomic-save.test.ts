import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { recoverSave, saveFiles } from '../../core/project/atomic-save.ts';
import { scratchFolder } from '../helpers/scratch-folder.ts';

const OLD = { 'a.txt': 'old', 'b.txt': 'old' };
const NEW = { 'a.txt': 'new', 'b.txt': 'new', 'new.txt': 'new' };
const contents = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

function oldFolder() {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(OLD)) writeFileSync(join(folder, name), text);
  return folder;
}

/** Bundled, since it starts many times. */
function saver(...options) {
  const outfile = join(scratchFolder(), 'save.mjs');
  const entryPoints = [join(import.meta.dirname, '../helpers/interrupted-save.ts')];
  buildSync({ entryPoints, outfile, bundle: true, platform: 'node', format: 'esm' });
  return (step) => {
    const folder = oldFolder();
    const run = spawnSync(process.execPath, [outfile, folder, String(step), ...options], {
      encoding: 'utf8',
    });
    return { folder, ...run, killed: run.status !== 0 && run.stderr === '' };
  };
}

test.for([
  ['a save', [], /^o+n+$/],
  ['a save that has to be taken back', ['EIO'], /^o+n+o+$/],
])(
  '%s, killed at any step, leaves the old files or the new ones',
  { timeout: 120_000 },
  ([, options, order]) => {
    const save = saver(...options);
    let outcomes = '';
    for (let step = 1, killed = true; killed; step++) {
      const run = save(step);
      killed = run.killed;
      for (const name of Object.keys(OLD)) expect(contents(run.folder)[name]).toMatch(/^(old|new)$/);
      recoverSave(run.folder);
      expect([OLD, NEW]).toContainEqual(contents(run.folder));
      outcomes += contents(run.folder)['a.txt'][0];
    }
    expect(outcomes).toMatch(order);
  },
);

test('a file that stays open in another program is named, and nothing changes', () => {
  const { folder, stderr } = saver('EBUSY')(0);
  expect(stderr).toMatch(/b.txt: the file is open in another program/);
  expect(contents(folder)).toEqual(OLD);
});

test('a full disk is named, and nothing changes', () => {
  const folder = oldFolder();
  const fail = () => {
    throw Object.assign(new Error('full'), { code: 'ENOSPC', syscall: 'write' });
  };
  const files = [
    { name: 'a.txt', write: (writer) => writer.text('new') },
    { name: 'b.txt', write: fail },
  ];
  expect(() => saveFiles(folder, files)).toThrow(/b.txt: the disk is full/);
  expect(contents(folder)).toEqual(OLD);
});
