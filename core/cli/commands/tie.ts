import type { Command } from 'commander';
import { t } from '../../support/i18n.ts';
import { positiveNumber } from '../mesh-options.ts';
import { printJson, withTerminal } from '../terminal.ts';

interface TieFlags {
  readonly tolerance?: number;
  readonly dryRun?: boolean;
  readonly remove?: boolean;
  readonly json?: boolean;
}

async function tie(folder: string, { json, ...options }: TieFlags): Promise<void> {
  const { tieFolder } = await import('../../project/tie-folder.ts');
  const summary = await withTerminal(async (reporter) => tieFolder(folder, options, reporter));
  if (json) printJson(summary);
}

export function addTieCommand(program: Command): void {
  program
    .command('tie')
    .description(t`find where the parts of a work folder touch, and tie them`)
    .argument('[folder]', t`the folder that holds hecmw_ctrl.dat`, '.')
    .option(
      '--tolerance <distance>',
      t`the largest gap to tie across (default: from the size and curvature of the faces)`,
      positiveNumber,
    )
    .option('--dry-run', t`only say what touches`)
    .option('--remove', t`remove all ties`)
    .option('--json', t`print a summary on standard output`)
    .action(tie);
}
