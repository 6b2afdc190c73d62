import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { entryScript } from '../../core/support/installation.ts';
import { scratchFolder } from '../helpers/scratch-folder.ts';

const SLOW = 60_000;

/** The command line of a user whose library is empty. */
function newUser(cwd) {
  const env = { ...process.env, KUMIKI_DATA: scratchFolder() };
  return (...args) => {
    const run = spawnSync(process.execPath, [entryScript('cli/main'), ...args], {
      cwd,
      env,
      encoding: 'utf8',
    });
    expect(run.status, run.stderr).toBe(0);
    return run.stdout;
  };
}

test(
  'a material goes from one user to another through the CSV',
  () => {
    const folder = scratchFolder();
    const [sender, receiver] = [newUser(folder), newUser(folder)];
    sender('materials', 'add', '=軟鋼', '--from', 'SS400', '--youngs-modulus', '210 GPa');
    sender('materials', 'export', '--own', '--units', 'kg_mm_ms');
    receiver('materials', 'import', 'mat.kg_mm_ms.csv');
    expect(JSON.parse(receiver('materials', 'show', '=軟鋼', '--units', 'ton_mm_s', '--json'))).toMatchObject(
      {
        units: { youngsModulus: 'MPa' },
        properties: {
          elastic: [{ youngsModulus: 210_000, poissonRatio: 0.3 }],
          density: [{ density: 7.85e-9 }],
        },
      },
    );
    expect(receiver('materials', 'list', '軟鋼')).toMatch(/=軟鋼 +own +2.1e11 Pa/);
  },
  SLOW,
);
