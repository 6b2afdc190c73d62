import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { builtInEngine } from '../../../core/engines/built-in.ts';
import { exportFolder } from '../../../core/host/export/export-folder.ts';
import { projectFileText } from '../../../core/project/project-file.ts';
import { entryScript } from '../../../core/support/installation.ts';
import { Reporter } from '../../../core/support/reporter.ts';
import { hasVtk, readWithVtk } from '../../helpers/real-vtk.ts';
import { editFile, scratchFolder } from '../../helpers/scratch-folder.ts';

// The unit cube under a tension of 100 along x, with E = 200000 and ν = 0.3.
const [STRESS, STRAIN, POISSON] = [100, 5e-4, 0.3];

async function solvedCube(prepare = (folder) => void folder, options = {}) {
  const folder = scratchFolder('pulled-cube');
  writeFileSync(join(folder, 'kumiki.json'), projectFileText({ unitSystem: 'ton_mm_s' }));
  editFile(folder, 'cube.cnt', '!WRITE, VISUAL', '!OUTPUT_RES\n ESTRESS, ON\n REACTION, ON\n!WRITE, VISUAL');
  prepare(folder);
  await builtInEngine.solve(folder, { threads: 1, ...options }, new Reporter());
  return folder;
}

function exported(folder, request) {
  const path = join(folder, `out.${request.format}`);
  const warnings = [];
  exportFolder(folder, path, request, new Reporter((event) => warnings.push(event.message)));
  return { path, warnings, text: readFileSync(path, 'utf8') };
}

function tableOf(folder, request = {}) {
  const { text } = exported(folder, { format: 'csv', ...request });
  return Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}

/** The words of one section of a report. */
function wordsOf(page, id) {
  const [section] = page.match(new RegExp(`<section id="${id}">[^]*?</section>`));
  return section.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');
}

function renameLoadedGroup(folder, name) {
  editFile(folder, 'cube.msh', 'NGRP=X1', `NGRP=${name}`);
  editFile(folder, 'cube.cnt', 'X1,', `${name},`);
}

test('a table has ids, positions, units and the exact answer, and no unused node', async () => {
  const folder = await solvedCube();
  expect(exported(folder, { format: 'csv' }).text).toMatch(/^\ufeffNode,X \[mm\],[^\n]*\r\n10,/);
  const rows = tableOf(folder);
  expect(rows.map((row) => row.Node)).toEqual([10, 20, 30, 40, 50, 60, 70, 80]);
  for (const row of rows) {
    expect(row['DISPLACEMENT x [mm]']).toBeCloseTo(STRAIN * row['X [mm]'], 12);
    expect(row['DISPLACEMENT z [mm]']).toBeCloseTo(-POISSON * STRAIN * row['Z [mm]'], 12);
    expect(row['NodalSTRESS mises [MPa]']).toBeCloseTo(STRESS, 6);
  }
  expect(tableOf(folder, { location: 'element', group: 'cube' })).toMatchObject([
    { Element: 7, Group: 'cube', 'Y [mm]': 0.5, 'ElementalSTRESS xx [MPa]': expect.closeTo(STRESS, 6) },
  ]);
  expect(() => tableOf(folder, { group: 'X2' })).toThrow(/unknown node group X2/);
});

test.each(['+A1', '-A1', '@荷重'])('the group %s stays text in a table', async (name) => {
  const rows = tableOf(await solvedCube((folder) => renameLoadedGroup(folder, name)), { group: name });
  expect(rows.map((row) => [row.Node, row.Group])).toEqual([20, 30, 60, 70].map((id) => [id, `'${name}`]));
});

test.skipIf(!hasVtk)('VTK reads the fine mesh of a refined run, with its results', async () => {
  const folder = await solvedCube(undefined, { refine: 1 });
  const [grid] = readWithVtk(exported(folder, { format: 'vtu' }).path);
  expect(grid.sizes).toEqual(Array(8).fill(expect.closeTo(1 / 8, 12)));
  expect(new Set(grid.node.Node_ID).size).toBe(27);
  for (let k = 0; k < 3 * 27; k += 3)
    expect(grid.node.DISPLACEMENT[k]).toBeCloseTo(STRAIN * grid.points[k], 10);
});

test('a report gives the model, the peaks, the reactions and three pictures', async () => {
  const { text, warnings } = exported(await solvedCube(), { format: 'html' });
  expect(warnings).toEqual([]);
  expect(wordsOf(text, 'model')).toContain('1 mm × 1 mm × 1 mm Volume 1 mm³');
  expect(wordsOf(text, 'materials')).toContain('modulus 200000 MPa');
  expect(wordsOf(text, 'conditions')).toContain(
    'Concentrated load X1 Direction: X; Force: 25 N On each node',
  );
  // STRAIN · √(1 + 2ν²), at the far corner.
  expect(wordsOf(text, 'peaks')).toContain(
    'Displacement [mm] 5.4314e-4 node 70 (1, 1, 1) 0 node 10 (0, 0, 0)',
  );
  expect(wordsOf(text, 'peaks')).toContain('Mises stress [MPa] 100 node');
  expect(wordsOf(text, 'reactions')).toContain('X0 -100 0 0 0 -50 50');
  expect(wordsOf(text, 'reactions')).toContain('Applied load 100 0 0 0 50 -50 Out of balance 0 0 0 0 0 0');
  expect(wordsOf(text, 'log')).toContain('The analysis is complete.');
  const pictures = [...text.matchAll(/base64,([^"]+)/g)].map(([, data]) =>
    decode(Buffer.from(data, 'base64')),
  );
  expect(pictures.map(({ data }) => data.filter((value) => value < 255).length > data.length / 10)).toEqual([
    true,
    true,
    true,
  ]);
});

test('a report sums up a long list of nodes, and shows the levels of a refined run', async () => {
  const rows = [20, 30, 60, 70, 20, 30, 60, 70].map((node, k) => ` ${node}, 1, ${k < 4 ? 10 : 15}`);
  const folder = await solvedCube((path) => editFile(path, 'cube.cnt', ' X1, 1, 25.0', rows.join('\n')), {
    refine: 1,
  });
  const { text } = exported(folder, { format: 'html' });
  expect(wordsOf(text, 'conditions')).toContain(
    '8 rows, by id Direction: X; Force: 10 N to 15 N; Sum: 100 N',
  );
  // Three nodes each way, and the one that no element uses.
  expect(wordsOf(text, 'results')).toContain('28 nodes, 8 elements');
  expect(wordsOf(text, 'refinement')).toMatch(/0 1 \d+ 100 node .* 1 8 \d+ [\d.]+ node /);
});

test('names like HTML stay text in a report', async () => {
  const folder = await solvedCube((path) => {
    renameLoadedGroup(path, '<SCRIPT>A</SCRIPT>');
    editFile(path, 'cube.msh', /STEEL/g, '<IMG>&LT');
  });
  const { text } = exported(folder, { format: 'html' });
  expect(wordsOf(text, 'conditions')).toContain('&lt;SCRIPT&gt;A&lt;/SCRIPT&gt;');
  expect(wordsOf(text, 'materials')).toContain('&lt;IMG&gt;&amp;LT');
  expect(text).not.toMatch(/<script|<img/i);
});

test('results that are older than the model are said to be so', async () => {
  const folder = await solvedCube();
  editFile(folder, 'cube.cnt', '25.0', '50.0');
  for (const format of ['csv', 'vtu', 'html'])
    expect(exported(folder, { format }).warnings).toEqual([expect.stringContaining('older than the model')]);
  const { text } = exported(folder, { format: 'html' });
  expect(wordsOf(text, 'results')).toContain('older than the model');
  expect(wordsOf(text, 'reactions')).toContain('There are no totals');

  editFile(folder, 'cube.msh', '70, 1.0, 1.0, 1.0', '70, 1.0, 1.0, 1.5');
  const other = exported(folder, { format: 'html' }).text;
  expect(other).toContain('belong to another mesh');
  expect(other).not.toContain('Peak values');
  expect(() => exported(folder, { format: 'csv' })).toThrow(/the mesh has changed/);
});

test('the command goes by the extension, speaks Japanese, and leaves no file when it refuses', async () => {
  const env = { ...process.env, KUMIKI_LANG: 'ja' };
  const kumiki = (cwd, ...args) =>
    spawnSync(process.execPath, [entryScript('cli/main'), 'export', '.', ...args], { cwd, env }).status;
  const folder = await solvedCube();
  expect(kumiki(folder, 'report.HTML')).toBe(0);
  expect(readFileSync(join(folder, 'report.HTML'), 'utf8')).toMatch(/lang="ja"[^]*<h2>反力の合計/);
  expect(kumiki(folder, 'out.doc')).toBe(2);
  const unsolved = scratchFolder('pulled-cube');
  expect(kumiki(unsolved, 'out.csv')).toBe(1);
  expect(existsSync(join(unsolved, 'out.csv'))).toBe(false);
}, 60_000);
