import type { Command } from 'commander';
import { t } from '../../support/i18n.ts';
import { keepOption } from '../mesh-options.ts';
import { printJson, withTerminal } from '../terminal.ts';

interface QualityFlags {
  readonly json?: boolean;
  readonly keep?: string[];
}

async function quality(source: string, { json, keep }: QualityFlags): Promise<void> {
  const { importMesh } = await import('../../project/import-mesh.ts');
  const { summariseQuality } = await import('../../mesh/quality/summary.ts');
  const { qualityReport } = await import('../quality-report.ts');
  const { mesh } = await withTerminal((reporter) => Promise.resolve(importMesh(source, reporter, { keep })));
  const summary = summariseQuality(mesh);
  if (json) printJson(summary);
  else process.stdout.write(`${qualityReport(summary).join('\n')}\n`);
}

export function addQualityCommand(program: Command): void {
  program
    .command('quality')
    .description(t`show how well the elements of a mesh are shaped`)
    .argument('<file-or-folder>', t`a mesh in any format that Kumiki reads, or a work folder`)
    .addOption(keepOption())
    .option('--json', t`print one object on standard output`)
    .action(quality);
}
