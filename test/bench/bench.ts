// Times `kumiki solve` as a whole process, and prints its time and peak memory by phase.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { Command, Option } from 'commander';
import { wholeNumber } from '../../core/cli/arguments.ts';
import type { SolveSummary } from '../../core/engines/engine.ts';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { installedPath } from '../../core/support/installation.ts';
import { writeBoxDeck } from '../helpers/box-deck.ts';
import { benchImport } from './import-bench.ts';
import { benchWindow } from './window-bench.ts';

/** Cantilevers four times as long as they are thick, with `size` node spacings through the thickness. */
function generatedModels(size: number) {
  return [
    { name: 'hex8', type: 361, cells: size },
    { name: 'tet10', type: 342, cells: Math.ceil(size / 2) },
  ].map(({ name, type, cells }) => ({
    name: `cantilever-${name}`,
    write: (folder: string) =>
      writeBoxDeck(folder, boxMesh(type, [400, 100, 100], [4 * cells, cells, cells])),
  }));
}

function givenModel(path: string) {
  const source = resolve(process.env.INIT_CWD ?? '.', path);
  if (!existsSync(join(source, 'hecmw_ctrl.dat'))) program.error(`error: ${source} is not a work folder`);
  return { name: basename(source), write: (folder: string) => cpSync(source, folder, { recursive: true }) };
}

function printRow(name: string, seconds: string, memory: string) {
  console.log(`  ${name.padEnd(14)}${seconds.padStart(9)}${memory.padStart(10)}`);
}

function measure(name: string, folder: string, solver: string, threads?: number) {
  const flags = ['--json', '--solver', solver, ...(threads ? ['--threads', String(threads)] : [])];
  const start = performance.now();
  const run = spawnSync(process.execPath, [installedPath('bin/kumiki.js'), 'solve', folder, ...flags], {
    encoding: 'utf8',
  });
  const wall = (performance.now() - start) / 1000;
  console.log(`\n${name}, --solver ${solver}`);
  if (run.status !== 0) {
    console.log(`  failed: ${run.stderr.trim().split('\n').at(-1)}`);
    process.exitCode = 1;
    return;
  }
  const summary: SolveSummary = JSON.parse(run.stdout);
  const { unknowns, iterations, residual } = summary;
  console.log(
    `  ${unknowns} unknowns, ${summary.threads} threads, ${summary.solver}, ` +
      `${iterations} iterations, residual ${residual.toExponential(1)}`,
  );
  printRow('phase', 'seconds', 'peak MiB');
  for (const [phase, peak] of Object.entries(summary.peakMiBByPhase)) {
    printRow(phase, summary.seconds[phase].toFixed(2), peak.toFixed(0));
  }
  printRow('whole process', wall.toFixed(2), summary.peakMiB.toFixed(0));
}

const program = new Command('npm run bench --')
  .argument('[folders...]', 'work folders, which are copied; generated cantilevers unless given')
  .option('--solver <names>', 'solvers, with commas between', 'direct,cg-ssor')
  .option('--threads <n>', 'the most threads to use', wholeNumber(1, 1024))
  .option('--size <n>', 'node spacings through a generated cantilever', wholeNumber(1, 200), 16)
  .addOption(new Option('--only <part>', 'one part of the benchmark').choices(['solve', 'import', 'window']))
  .parse();
const { solver, threads, size, only } = program.opts();

const models = program.args.length > 0 ? program.args.map(givenModel) : generatedModels(size);
for (const { name, write } of !only || only === 'solve' ? models : []) {
  const folder = mkdtempSync(join(tmpdir(), 'kumiki-bench-'));
  try {
    write(folder);
    for (const each of solver.split(',')) measure(name, folder, each, threads);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
if (only === 'import' || (!only && program.args.length === 0)) benchImport();
if (only === 'window' || (!only && program.args.length === 0)) await benchWindow();
