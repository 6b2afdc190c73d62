import { type Command, Option } from 'commander';
import { SOLVER_NAMES, type SolverName } from '../../analysis/analysis.ts';
import type { ShapeRequest } from '../../project/node-mover.ts';
import { t } from '../../support/i18n.ts';
import { wholeNumber } from '../arguments.ts';
import { levelCount, withShapeOptions } from '../refine-options.ts';
import { printJson, withTerminal } from '../terminal.ts';

const MAX_THREADS = 1024;

interface SolveFlags extends ShapeRequest {
  readonly refine?: number;
  readonly threads?: number;
  readonly solver?: SolverName;
  readonly json?: boolean;
}

async function solve(folder: string, { json, ...options }: SolveFlags): Promise<void> {
  const { builtInEngine } = await import('../../engines/built-in.ts');
  const { recordedRun } = await import('../../engines/run-recorder.ts');
  const summary = await withTerminal((terminal) =>
    recordedRun(folder, terminal, (reporter) => builtInEngine.solve(folder, options, reporter)),
  );
  const seconds = summary.seconds.total.toFixed(2);
  console.error(
    t`Solved ${summary.unknowns} unknowns in ${seconds} s, with ${Math.round(summary.peakMiB)} MiB.`,
  );
  if (json) printJson(summary);
}

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .description(t`solve a work folder, and write the files that fistr1 writes`)
    .argument('[folder]', t`the folder that holds hecmw_ctrl.dat`, '.')
    .option(
      '--threads <n>',
      t`the most threads to use (default: one for each core)`,
      wholeNumber(1, MAX_THREADS),
    )
    .addOption(
      new Option(
        '--solver <name>',
        t`the linear solver (default: the one in kumiki.json, else auto)`,
      ).choices(SOLVER_NAMES),
    )
    .option('--json', t`print a summary on standard output`)
    .option(
      '--refine <n>',
      t`halve every edge this many times first (default: as in kumiki.json, else REFINE in hecmw_ctrl.dat)`,
      levelCount,
    );
  withShapeOptions(command).action(solve);
}
