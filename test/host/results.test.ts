import { readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtInEngine } from '../../core/engines/built-in.ts';
import { OpenFolder } from '../../core/host/folder/open-folder.ts';
import { results } from '../../core/host/folder/procedures/results.ts';
import { applyEdits } from '../../core/project/document/apply-edit.ts';
import { projectFileText } from '../../core/project/project-file.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { cantilever, writeDeck } from '../../scripts/lib/example-decks.js';
import { hasFistr, runFistr } from '../helpers/real-frontistr.ts';
import { scratchFolder } from '../helpers/scratch-folder.ts';

const ORIGIN = { position: [0, 0, 0] };
const GRAVITY = '!DLOAD\n PART, GRAV, 9810, 0, 0, -1\n!OUTPUT_RES\n REACTION, ON\n';
/** The pressure on the top, and the weight. */
const LOAD = 0.1 * 200 * 20 + 7.85e-9 * 9810 * 200 * 20 * 10;

function replaceIn(path, name, from, to) {
  writeFileSync(join(path, name), readFileSync(join(path, name), 'utf8').replace(from, to));
}

function beam(cards = GRAVITY, project = {}) {
  const path = scratchFolder();
  writeDeck(path, cantilever([6, 1, 1]));
  replaceIn(path, 'model.cnt', '!SOLVER', `${cards}!SOLVER`);
  writeFileSync(join(path, 'kumiki.json'), projectFileText({ unitSystem: 'ton_mm_s', ...project }));
  const folder = new OpenFolder('1', path, () => {});
  const call = (name, input) => results[name].run(input, { folder, language: 'en' });
  const solve = (options = {}) => builtInEngine.solve(path, { threads: 1, ...options }, new Reporter());
  return { path, folder, call, solve };
}

function expectWallCarriesAll({ supports, applied, balance }, share = 1) {
  expect(supports[0].group).toBe('WALL');
  expect(supports[0].force[2] / LOAD).toBeCloseTo(share, 6);
  expect(supports[0].moment[1] / LOAD).toBeCloseTo(-100 * share, 4);
  expect(applied.force[2] / LOAD).toBeCloseTo(-share, 9);
  expect(Math.hypot(...balance.force) / LOAD).toBeLessThan(1e-6);
}

test.each([0, 1])('reactions balance a weight at each substep, refined %i times', async (refine) => {
  const { call, solve } = beam(`${GRAVITY}!STEP, SUBSTEPS=2\n BOUNDARY, 1\n LOAD, 1\n`);
  await solve({ refine });
  expectWallCarriesAll(call('reactions', { increment: 1, about: ORIGIN }), 0.5);
  expectWallCarriesAll(call('reactions', { increment: 2, about: ORIGIN }));
});

test('a direction that two groups hold counts once', async () => {
  const { call, solve } = beam(`${GRAVITY}!BOUNDARY\n 1, 1, 3, 0.0\n TIP, 3, 3, 0.0\n`);
  await solve();
  const { supports, reaction, sharedDirections } = call('reactions', { increment: 1, about: ORIGIN });
  expect(sharedDirections).toBe(3);
  expect(reaction.force[2] / LOAD).toBeCloseTo(1, 6);
  // The prop of a propped cantilever.
  expect(supports.find(({ group }) => group === 'TIP').force[2] / LOAD).toBeCloseTo(3 / 8, 1);
});

test.skipIf(!hasFistr).each(['TEXT', 'BINARY'])("FrontISTR's %s results balance, bend, and age", (type) => {
  const { path, folder, call } = beam();
  replaceIn(path, 'hecmw_ctrl.dat', 'IO=OUT', `IO=OUT, TYPE=${type}`);
  runFistr(path);
  expect(call('freshness').state).toBe('current');
  expectWallCarriesAll(call('reactions', { increment: 1, about: ORIGIN }));
  const sites = [{ position: [200, 7, 3] }];
  const [tip] = call('probe', { increment: 1, field: 'DISPLACEMENT', component: 'z', sites });
  expect(tip.values.z / ((-LOAD * 200 ** 3) / (8 * 210_000 * (20_000 / 12)))).toBeCloseTo(1, 1);

  replaceIn(path, 'model.cnt', 'S, 0.1', 'S, 0.2');
  utimesSync(join(path, 'model.cnt'), Date.now() / 1000 + 60, Date.now() / 1000 + 60);
  expect(results.freshness.run(undefined, { folder: new OpenFolder('2', path, () => {}) }).state).toBe(
    'stale',
  );
  folder.forget();
  expect(call('freshness').state).toBe('stale');
});

test('an unsaved edit marks the results, and its undo or a comment does not', async () => {
  const { folder, call, solve } = beam();
  await solve();
  const retype = (from, to) =>
    folder.change((state) =>
      applyEdits(state, [{ kind: 'replaceText', text: state.text().replace(from, to) }], folder.reporter),
    );
  retype('!VERSION', '# A note\n!VERSION');
  expect(call('freshness').state).toBe('current');
  retype('S, 0.1', 'S, 0.2');
  expect(call('freshness').state).toBe('stale');
  expect(call('reactions', { increment: 1, about: ORIGIN })).toEqual({ lack: 'stale' });
  folder.history.undo();
  expect(call('freshness').state).toBe('current');
});

test('results are not read onto a mesh whose nodes have moved, and keep the units of their run', async () => {
  const { path, folder, call, solve } = beam();
  await solve();
  replaceIn(path, 'kumiki.json', 'ton_mm_s', 'kg_mm_ms');
  replaceIn(path, 'model.msh', '210000.0', '210.0');
  expect(call('freshness')).toMatchObject({ state: 'stale', unitSystem: { name: 'ton_mm_s' } });
  replaceIn(path, 'model.msh', ' 1, 0, 0, 0', ' 1, 0, 0, -1');
  folder.forget();
  expect(call('freshness').state).toBe('otherMesh');
  expect(() => call('fields', { increment: 1 })).toThrow('the mesh has changed');
});
