import type { Command } from 'commander';
import type { ConvertOptions } from '../../project/import-mesh.ts';
import { t } from '../../support/i18n.ts';
import { keepOption } from '../mesh-options.ts';
import { withTerminal } from '../terminal.ts';

async function convert(source: string, target: string, options: ConvertOptions): Promise<void> {
  const { convertMesh } = await import('../../project/import-mesh.ts');
  await withTerminal((reporter) => Promise.resolve(convertMesh(source, target, options, reporter)));
}

export function addConvertCommand(program: Command): void {
  program
    .command('convert')
    .description(t`write a mesh in another format, or make a work folder of it`)
    .argument('<in>', t`a mesh, known by its content, or a work folder`)
    .argument('<out>', t`its extension gives the format: .msh is FrontISTR's, and none means a work folder`)
    .option('--format <name>', t`the format to write, whatever the extension; such as gmsh`)
    .option('--overwrite', t`replace a work folder that is there already`)
    .addOption(keepOption())
    .action(convert);
}
