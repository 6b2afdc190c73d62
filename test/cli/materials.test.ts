import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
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

test(
  'a folder with an assigned material solves the same with an empty library',
  () => {
    const folder = scratchFolder('pulled-cube');
    const [author, colleague] = [newUser(folder), newUser(folder)];
    const result = () => readFileSync(join(folder, 'cube.res.0.1'), 'utf8');
    author('materials', 'add', '樹脂', '--youngs-modulus', '8 GPa', '--poisson-ratio', '0.25');
    author('materials', 'assign', '樹脂', '--units', 'ton_mm_s');
    author('solve', '--threads', '1');
    const first = result();
    // A stress of 100 MPa stretches the unit cube by 100 / 8000.
    const numbers = first.split(/\s+/).map(Number);
    expect(numbers.some((value) => Math.abs(value - 0.0125) < 1e-10)).toBe(true);
    colleague('solve', '--threads', '1');
    expect(result()).toBe(first);
    expect(readdirSync(folder)).toContain('kumiki.json');
  },
  SLOW,
);
