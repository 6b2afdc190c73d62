import { extname } from 'node:path';
import type { Command } from 'commander';
import { t } from '../../support/i18n.ts';
import { wholeNumber } from '../arguments.ts';
import { withTerminal } from '../terminal.ts';

const FORMATS = ['csv', 'vtu', 'html'] as const;

interface ExportFlags {
  readonly increment?: number;
  readonly elements?: boolean;
  readonly group?: string;
}

async function exportResults(
  folder: string,
  out: string,
  flags: ExportFlags,
  command: Command,
): Promise<void> {
  const { increment, elements, group } = flags;
  const format = FORMATS.find((name) => `.${name}` === extname(out).toLowerCase());
  if (!format) return command.error(t`error: ${out} must end in .csv, .vtu or .html`);
  if (format !== 'csv' && (elements || group !== undefined))
    return command.error(t`error: --elements and --group are for .csv only`);
  const { exportFolder } = await import('../../host/export/export-folder.ts');
  const request = { format, increment, group, location: elements ? 'element' : 'node' } as const;
  await withTerminal(async (reporter) => exportFolder(folder, out, request, reporter));
  console.error(t`Wrote ${out}.`);
}

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description(t`write a work folder's results as a table, for ParaView, or as a report`)
    .argument('<folder>', t`the folder that holds hecmw_ctrl.dat`)
    .argument('<out>', t`a file that ends in .csv, .vtu or .html`)
    .option('--increment <n>', t`the increment to take (default: the last)`, wholeNumber(1, 2 ** 31))
    .option('--elements', t`a row for each element, not each node`)
    .option('--group <name>', t`only the nodes or elements of this group`)
    .action(exportResults);
}
