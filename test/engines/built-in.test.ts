import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtInEngine } from '../../core/engines/built-in.ts';
import { RunOutput } from '../../core/engines/run-output.ts';
import { listResults, readResult } from '../../core/project/results.ts';
import { openWorkFolder } from '../../core/project/work-folder.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { editFile, scratchFolder } from '../helpers/scratch-folder.ts';

const INPUTS = ['cube.cnt', 'cube.msh', 'hecmw_ctrl.dat'];
const LOGS = ['FSTR.msg', 'FSTR.sta'];

const text = (folder, name) => readFileSync(join(folder, name), 'utf8');
const namesIn = (folder) => readdirSync(folder).sort();

async function solve(folder, options = {}) {
  const warnings = [];
  const reporter = new Reporter((event) => event.kind === 'warning' && warnings.push(event.message));
  return { summary: await builtInEngine.solve(folder, options, reporter), warnings };
}

test("a run leaves FrontISTR's files, without the node that no element uses", async () => {
  const folder = scratchFolder('pulled-cube');
  const { summary } = await solve(folder);
  const visual = ['0000', '0001'].flatMap((number) => [
    `cube_vis_psf.${number}`,
    `cube_vis_psf.${number}.pvtu`,
  ]);
  const results = ['.kumiki', '0.log', 'cube.res.0.0', 'cube.res.0.1', ...visual];
  expect(namesIn(folder)).toEqual([...INPUTS, ...LOGS, ...results].sort());
  expect(text(folder, 'cube.res.0.1')).toContain('*data\n8 1\n3 0\n');
  expect(text(folder, '0.log')).toMatch(/ \/\/U1 {4}5\.0000E-04 {8}\d0 /);
  expect(text(folder, 'FSTR.sta')).toContain('HAS COMPLETED SUCCESSFULLY');
  expect(Object.keys(summary.seconds)).toEqual(expect.arrayContaining(['total', 'read', 'write']));
});

test("the window's results need no request in the deck, and go with the next run", async () => {
  const folder = scratchFolder('pulled-cube');
  editFile(folder, 'cube.cnt', /!WRITE.*\n/g, '');
  await solve(folder, { forViewer: true });
  const work = openWorkFolder(folder, new Reporter());
  const stored = listResults(work);
  expect(stored).toMatchObject([{ number: 1, time: 1 }]);
  const { fields } = readResult(stored[0].path, work.mesh);
  const { values } = fields.find(({ name }) => name === 'ElementalPrincipalSTRESS');
  expect([...values]).toEqual([100, 0, 0].map((value) => expect.closeTo(value, 6)));

  const { warnings } = await solve(folder);
  expect(warnings).toContainEqual(expect.stringContaining('no !WRITE'));
  expect(listResults(work)).toEqual([]);
});

test('FREQUENCY thins the increments, but keeps the last', () => {
  const folder = scratchFolder('pulled-cube');
  editFile(folder, 'cube.cnt', '!WRITE, RESULT', '!WRITE, RESULT, FREQUENCY=2');
  const output = new RunOutput(openWorkFolder(folder, new Reporter()), false, new Reporter());
  const tensor = { nodal: new Float64Array(6 * 9), elemental: new Float64Array(6) };
  const state = { displacement: new Float64Array(3 * 9), strain: tensor, stress: tensor };
  for (let number = 0; number <= 5; number++)
    output.add({ number, time: number, endsStep: number === 5, state });
  output.publish();
  const results = namesIn(folder).filter((name) => name.startsWith('cube.res'));
  expect(results).toEqual([0, 2, 4, 5].map((number) => `cube.res.0.${number}`));
});

test.each([
  ['an unreadable deck', 'cube.cnt', '25.0', '25.o', /cube\.cnt:8: .*25\.o/],
  ['a fault in the list of files', 'hecmw_ctrl.dat', '!CONTROL', '!CONTRL', /hecmw_ctrl\.dat:3: /],
  [
    'an inverted element',
    'cube.msh',
    '7, 10, 20, 30, 40, 50, 60, 70, 80',
    '7, 50, 60, 70, 80, 10, 20, 30, 40',
    /cube\.msh:14: element 7 is inverted/,
  ],
  ['a model that is not held', 'cube.cnt', ' X0, 1, 1, 0.0\n', '', /free/],
])('after %s no result is left, old or new, and the logs say why', async (_, file, from, to, message) => {
  const folder = scratchFolder('pulled-cube');
  await solve(folder);
  editFile(folder, file, from, to);
  await expect(solve(folder)).rejects.toThrow(message);
  expect(namesIn(folder)).toEqual([...LOGS, ...INPUTS]);
  expect(text(folder, 'FSTR.msg')).toMatch(message);
  expect(text(folder, 'FSTR.sta')).toContain('HAS NOT COMPLETED');
});

test('until a run ends, the folder holds no result and says that it is unfinished', async () => {
  const folder = scratchFolder('pulled-cube');
  await solve(folder);
  const seen = new Set();
  const reporter = new Reporter(() => {
    seen.add(namesIn(folder).some((name) => /(\.res\.0\.\d+|\.pvtu|0\.log)$/.test(name)));
    seen.add(text(folder, 'FSTR.sta').includes('HAS COMPLETED'));
  });
  await builtInEngine.solve(folder, {}, reporter);
  expect([...seen]).toEqual([false]);
});

test('a folder that is no work folder is left as it is', async () => {
  const folder = scratchFolder('pulled-cube');
  rmSync(join(folder, 'hecmw_ctrl.dat'));
  writeFileSync(join(folder, '0.log'), 'mine');
  await expect(solve(folder)).rejects.toThrow('hecmw_ctrl.dat');
  expect(namesIn(folder)).toEqual(['0.log', 'cube.cnt', 'cube.msh']);
});
