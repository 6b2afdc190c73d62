import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtInEngine } from '../../core/engines/built-in.ts';
import { checkFolder } from '../../core/engines/checks/check-folder.ts';
import { readResult } from '../../core/formats/frontistr/results/read-result.ts';
import { createWorkFolder } from '../../core/project/create-work-folder.ts';
import { tieFolder } from '../../core/project/tie-folder.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { assembly, block, tied, withGroups } from '../helpers/assemblies.ts';
import { relativeError } from '../helpers/matrices.ts';
import { hasFistr, runFistr } from '../helpers/real-frontistr.ts';
import { scratchFolder } from '../helpers/scratch-folder.ts';
import { condition, hold, material, push, section, steelModel } from '../helpers/static-model.ts';

function untiedFolder() {
  const parts = assembly(
    block(361, [0, 0, 0], [20, 10, 10], [5, 3, 4]),
    block(342, [20, 0, 0], [20, 10, 10], [3, 2, 3]),
  );
  const mesh = withGroups(parts, {
    ROOT: (x) => x === 0,
    TIP: (x) => x === 40,
    SIDE: (x, y) => x > 0 && y === 0,
  });
  const folder = join(scratchFolder(), 'assembly');
  createWorkFolder(
    folder,
    { mesh, model: steelModel([hold('ROOT', 1, 3), hold('SIDE', 2, 2, 0.001), push('TIP', 3, 1)]) },
    new Reporter(),
  );
  return { folder, mesh };
}

const rulesOf = (folder) => checkFolder(folder).map(({ rule }) => rule);

test('a folder is tied once, keeps its equations up to date, and is untied again', async () => {
  const { folder } = untiedFolder();
  expect(rulesOf(folder)).toContain('untied-parts');
  await expect(builtInEngine.solve(folder, {}, new Reporter())).rejects.toThrow(
    'part `P1` is free to move along Z',
  );

  expect(tieFolder(folder, { dryRun: true }, new Reporter())).toMatchObject({
    ties: 0,
    found: [{ faces: [12, 12] }],
  });
  expect(tieFolder(folder, {}, new Reporter())).toMatchObject({ ties: 1, equations: 3 * 35 - 7 });
  expect(rulesOf(folder)).toEqual([]);

  const deck = join(folder, 'model.cnt');
  writeFileSync(deck, readFileSync(deck, 'utf8').replace(/^.*SIDE.*\n/m, ''));
  expect(rulesOf(folder)).toEqual(['stale-ties']);
  expect(tieFolder(folder, {}, new Reporter())).toEqual({ found: [], ties: 1, equations: 3 * 35 });
  expect(tieFolder(folder, { remove: true }, new Reporter())).toMatchObject({ ties: 0, equations: 0 });
});

test.skipIf(!hasFistr)('the real FrontISTR solves a tied folder with the same answer', async () => {
  const { folder, mesh } = untiedFolder();
  tieFolder(folder, {}, new Reporter());
  const field = (name) =>
    readResult(join(folder, 'model.res.0.1'), mesh).fields.find((entry) => entry.name === name).values;
  await builtInEngine.solve(folder, {}, new Reporter());
  const own = ['DISPLACEMENT', 'NodalSTRESS'].map(field);
  rmSync(join(folder, 'model.res.0.1'));
  runFistr(folder);
  ['DISPLACEMENT', 'NodalSTRESS'].forEach((name, k) =>
    expect(relativeError(field(name), own[k])).toBeLessThan(1e-5),
  );
});

test('ties are made anew on each level, and a 1000-fold jump across them does not spoil multigrid', async () => {
  const blocks = [5, 3, 4].map((cells, k) => block(361, [0, 0, 10 * k], [10, 10, 10], [cells, cells, cells]));
  const { mesh, ties } = tied(
    withGroups(assembly(...blocks), { ROOT: (_, __, z) => z === 0, TIP: (_, __, z) => z === 30 }),
  );
  const materials = [
    material('SOFT', { youngsModulus: 210, poissonRatio: 0 }),
    material('HARD', { poissonRatio: 0 }),
  ];
  const sections = ['SOFT', 'HARD', 'SOFT'].map((name, k) => section(`P${k}`, name));
  const conditions = [hold('ROOT', 1, 3), condition('pressure', 'TIP', { value: 7 }, 'S')];
  const folder = join(scratchFolder(), 'stack');
  createWorkFolder(
    folder,
    { mesh, model: steelModel(conditions, { ties, materials, sections }) },
    new Reporter(),
  );
  const { refinement } = await builtInEngine.solve(
    folder,
    { refine: 2, solver: 'multigrid' },
    new Reporter(),
  );
  expect(refinement.levels).toHaveLength(3);
  for (const { iterations, peak } of refinement.levels) {
    expect(iterations).toBeLessThanOrEqual(30);
    expect(peak.mises).toBeCloseTo(7, 4);
  }
});
