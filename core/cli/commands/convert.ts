import type { Command } from 'commander';
import type { ConvertOptions } from '../../project/import-mesh.ts';
import { t } from '../../support/i18n.ts';
import { interruptibly } from '../interruption.ts';
import { keepOption, positiveNumber } from '../mesh-options.ts';
import { addOperationOptions } from '../operation-options.ts';
import { withTerminal } from '../terminal.ts';

interface ConvertFlags extends ConvertOptions {
  readonly size?: number;
  readonly units?: string;
}

async function convert(source: string, target: string, flags: ConvertFlags): Promise<void> {
  const { chooseUnitSystem } = await import('../../project/units/own-systems.ts');
  const options = {
    ...flags,
    unitSystem: flags.units === undefined ? undefined : chooseUnitSystem(flags.units),
  };
  const { convertMesh } = await import('../../project/import-mesh.ts');
  const { cadFormatOfFile, convertCad } = await import('../../project/cad/convert-cad.ts');
  const format = cadFormatOfFile(source);
  await withTerminal(async (reporter) => {
    if (format)
      return interruptibly((signal) => convertCad(source, format, target, { ...options, signal }, reporter));
    if (options.size !== undefined) reporter.warn(t`--size is ignored: only a STEP or IGES file is meshed`);
    convertMesh(source, target, options, reporter);
  });
}

export function addConvertCommand(program: Command): void {
  const command = program
    .command('convert')
    .description(t`write a mesh in another format, or make a work folder of it`)
    .argument('<in>', t`a mesh or a STEP or IGES file, known by its content, or a work folder`)
    .argument('<out>', t`its extension gives the format: .msh is FrontISTR's, and none means a work folder`)
    .option('--format <name>', t`the format to write, whatever the extension; such as gmsh`)
    .option('--overwrite', t`replace a work folder that is there already`)
    .option(
      '--units <name>',
      t`the unit system that the numbers of a new work folder are in; nothing is scaled`,
    )
    .addOption(keepOption())
    .option(
      '--size <h>',
      t`the size of the elements for a STEP or IGES file, in its own unit`,
      positiveNumber,
    );
  const operations = addOperationOptions(command);
  command.action((source: string, target: string, flags: ConvertFlags) =>
    convert(source, target, { ...flags, operations }),
  );
}
