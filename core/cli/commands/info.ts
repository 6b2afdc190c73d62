import type { Command } from 'commander';
import { t } from '../../support/i18n.ts';
import { keepOption } from '../mesh-options.ts';
import { printJson, withTerminal } from '../terminal.ts';

interface InfoFlags {
  readonly json?: boolean;
  readonly keep?: string[];
}

async function info(source: string, { json, keep }: InfoFlags): Promise<void> {
  const { inspectMesh } = await import('../../project/import-mesh.ts');
  const { meshReport } = await import('../mesh-report.ts');
  const found = await withTerminal((reporter) => Promise.resolve(inspectMesh(source, reporter, { keep })));
  if (json) printJson(found);
  else process.stdout.write(`${meshReport(found).join('\n')}\n`);
}

export function addInfoCommand(program: Command): void {
  program
    .command('info')
    .description(t`show what a mesh holds`)
    .argument('<file-or-folder>', t`a mesh in any format that Kumiki reads, or a work folder`)
    .addOption(keepOption())
    .option('--json', t`print one object on standard output`)
    .action(info);
}
