import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { entryScript } from '../../core/support/installation.ts';
import { editFile, scratchFolder } from '../helpers/scratch-folder.ts';

/** The command line of a user with settings of their own. */
function userIn(cwd) {
  const env = { ...process.env, KUMIKI_DATA: scratchFolder() };
  return (...args) =>
    spawnSync(process.execPath, [entryScript('cli/main'), ...args], { cwd, env, encoding: 'utf8' });
}

test("a user's own system travels with the folder, and with a copy of it", () => {
  const folder = scratchFolder('pulled-cube');
  const kumiki = userIn(folder);
  expect(
    kumiki('units', '--define', 'kgf-mm', '--mass', 'kgf s2/mm', '--length', 'mm', '--time', 's').status,
  ).toBe(0);
  expect(kumiki('units', '--relabel', 'kgf-mm').stdout).toMatch(/Stress +kgf\/mm²/);

  const colleague = userIn(folder);
  expect(colleague('convert', '.', 'copy').status).toBe(0);
  expect(JSON.parse(colleague('units', 'copy', '--json').stdout).system.labels.force).toBe('kgf');
  expect(colleague('units', '--convert', 'ton_mm_s').status).toBe(0);
  expect(readFileSync(join(folder, 'cube.cnt'), 'utf8')).toContain(' X1, 1, 245.16625\n');
}, 60_000);

test('convert --units names the system of a new folder', () => {
  const kumiki = userIn(scratchFolder('pulled-cube'));
  expect(kumiki('convert', 'cube.msh', 'new', '--units', 'lbf-in-s').status).toBe(0);
  expect(JSON.parse(kumiki('units', 'new', '--json').stdout).system.name).toBe('lbf_in_s');
  expect(kumiki('convert', 'cube.msh', 'new.vtu', '--units', 'kg_m_s').stderr).toMatch(/only a work folder/);
  expect(kumiki('units', '--relabel', 'kg_m_s', '--convert', 'g_cm_s').status).toBe(2);
}, 60_000);

test('check passes with warnings, which solve prints too, and fails with errors', () => {
  const folder = scratchFolder('pulled-cube');
  const kumiki = userIn(folder);
  kumiki('units', '--relabel', 'kg_m_s');
  const warning = { status: 0, stderr: expect.stringMatching(/warning: cube.msh:21: .*would fit ton_mm_s/) };
  expect(kumiki('check')).toMatchObject(warning);
  expect(kumiki('solve')).toMatchObject(warning);
  editFile(folder, 'cube.cnt', 'X1', 'X2');
  const { status, stdout } = kumiki('check', '--json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ errors: 1, warnings: 1 });
}, 60_000);
