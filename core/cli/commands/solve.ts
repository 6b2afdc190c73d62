import { type Command, Option } from 'commander';
import { SOLVER_NAMES, type SolverName } from '../../analysis/analysis.ts';
import { t } from '../../support/i18n.ts';
import { wholeNumber } from '../arguments.ts';
import { printJson, withTerminal } from '../terminal.ts';

const MAX_THREADS = 1024;

interface SolveFlags {
  readonly threads?: number;
  readonly solver?: SolverName;
  readonly json?: boolean;
}

async function solve(folder: string, { threads, solver, json }: SolveFlags): Promise<void> {
  const { builtInEngine } = await import('../../engines/built-in.ts');
  const summary = await withTerminal((reporter) =>
    builtInEngine.solve(folder, { threads, solver }, reporter),
  );
  const seconds = summary.seconds.total.toFixed(2);
  console.error(
    t`Solved ${summary.unknowns} unknowns in ${seconds} s, with ${Math.round(summary.peakMiB)} MiB.`,
  );
  if (json) printJson(summary);
}

export function addSolveCommand(program: Command): void {
  program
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
    .action(solve);
}
