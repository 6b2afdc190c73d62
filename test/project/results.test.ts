import { mkdirSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { clearResults, VIEWER_STEM } from '../../core/project/result-files.ts';
import { listResults } from '../../core/project/results.ts';
import { scratchFolder } from '../helpers/scratch-folder.ts';

function put(folder, name, seconds = 1000) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, '*fstrresult 2.0\n*comment\n\n*global\n1\n1\nTOTALTIME\n0.5\n*data\n');
  utimesSync(path, seconds, seconds);
  return path;
}

test('clearing removes the named results, and nothing that only resembles them', () => {
  const folder = scratchFolder();
  const results = ['a+.res.0.0', 'a+.res.1.12', 'a+.res.0.3.partial', '0.log', `${VIEWER_STEM}.0.1`];
  const visuals = ['v_psf.0001.pvtu', 'v_psf.0001/v_psf.0001.0.vtu', 'v_psf.0002/v_psf.0002.0.vtu'];
  const others = ['a+.res.0.1.bak', 'aa.res.0.1', 'heat.res.0.1', '0.log.old', 'v_psf.0002/notes.txt'];
  for (const name of [...results, ...visuals, ...others]) put(folder, name);
  clearResults(folder, { result: { stem: 'a+.res' }, visualStem: 'v' });
  const left = readdirSync(folder, { recursive: true }).map((name) => name.replaceAll('\\', '/'));
  expect(left.sort()).toEqual([...others, 'v_psf.0002'].sort());
});

test("the window's files are listed, unless the deck's own are all there is or are newer", () => {
  const work = { path: scratchFolder(), files: { result: { stem: 'a.res' } } };
  expect(listResults(work)).toEqual([]);
  for (const number of [0, 2, 10]) put(work.path, `a.res.0.${number}`);
  expect(listResults(work)).toMatchObject([{ number: 2, time: 0.5 }, { number: 10 }]);
  const path = put(work.path, `${VIEWER_STEM}.0.1`);
  expect(listResults(work)).toMatchObject([{ number: 1, path }]);
  put(work.path, 'a.res.0.10', 2000);
  expect(listResults(work)).toMatchObject([{ number: 2 }, { number: 10 }]);
});
