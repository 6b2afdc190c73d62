import type { Command } from 'commander';
import type { RefineOptions } from '../../project/refine-mesh.ts';
import { t } from '../../support/i18n.ts';
import { keepOption } from '../mesh-options.ts';
import { levelCount, withShapeOptions } from '../refine-options.ts';
import { withTerminal } from '../terminal.ts';

async function refine(source: string, target: string, options: RefineOptions): Promise<void> {
  const { refineMesh } = await import('../../project/refine-mesh.ts');
  await withTerminal((reporter) => refineMesh(source, target, options, reporter));
}

export function addRefineCommand(program: Command): void {
  const command = program
    .command('refine')
    .description(t`halve every edge of a mesh; its groups, supports and loads follow`)
    .argument('<in>', t`a mesh, known by its content, or a work folder`)
    .argument('<out>', t`its extension gives the format: .msh is FrontISTR's, and none means a work folder`)
    .option('--levels <n>', t`how many times (default: 1, or 0 with --hexahedra)`, levelCount)
    .option('--hexahedra', t`split tetrahedra and wedges into hexahedra first`);
  withShapeOptions(command)
    .option('--format <name>', t`the format to write, whatever the extension; such as gmsh`)
    .option('--overwrite', t`replace a work folder that is there already`)
    .addOption(keepOption())
    .action(refine);
}
