import { type Command, Option } from 'commander';
import { LIBRARY_PROPERTIES } from '../../model/materials/registry.ts';
import { t, translate } from '../../support/i18n.ts';
import type * as Actions from '../materials/actions.ts';

const actions = (): Promise<typeof Actions> => import('../materials/actions.ts');

function addSubcommand(parent: Command, usage: string, description: string): Command {
  return parent
    .command(usage, { isDefault: usage.startsWith('list') })
    .description(description)
    .option('--json', t`print one object on standard output`);
}

function originOptions(command: Command): Command {
  return command
    .addOption(new Option('--own', t`only your own materials`).conflicts('builtIn'))
    .option('--built-in', t`only the built-in materials`);
}

/** One option for each figure and each curve, named after its key: `--youngs-modulus`. */
function valueOptions(command: Command): Command {
  for (const { kind, label, fields, curveOver } of LIBRARY_PROPERTIES) {
    for (const value of curveOver ? [{ key: kind, label }] : fields) {
      const flag = value.key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
      command.option(`--${flag} <${curveOver ? 'curve' : 'value'}>`, translate(value.label));
    }
  }
  const examples = t`A value is "210 GPa", or a table over °C: "20: 210 GPa; 200: 189 GPa". A curve is "0: 245 MPa; 0.1: 450 MPa".`;
  return command.addHelpText('after', `\n${examples}`);
}

export function addMaterialsCommand(program: Command): void {
  const materials = program.command('materials').description(t`use the material library`);
  const shownIn = t`the unit system to show values in (default: kg_m_s)`;

  originOptions(addSubcommand(materials, 'list [words...]', t`list the materials, or search them`))
    .option('--units <system>', shownIn)
    .action(async (words, flags) => (await actions()).list(words, flags));

  originOptions(addSubcommand(materials, 'show <name>', t`show a material's values and their source`))
    .option('--units <system>', shownIn)
    .action(async (name, flags) => (await actions()).show(name, flags));

  valueOptions(addSubcommand(materials, 'add <name>', t`add a material of your own`))
    .option('--units <system>', t`the unit system of numbers that have no unit`)
    .option('--from <name>', t`start from the values of this material`)
    .option('--source <text>', t`where the figures come from`)
    .option('--category <text>', t`the kind of material, such as steel`)
    .option('--alias <names...>', t`other names to find it by`)
    .option('--replace', t`replace your material of this name`)
    .action(async (name, flags) => (await actions()).add(name, flags));

  addSubcommand(materials, 'remove <name>', t`remove a material of your own`).action(async (name, flags) =>
    (await actions()).remove(name, flags),
  );

  addSubcommand(materials, 'import <file>', t`import EasyISTR's mat.csv or mat.<system>.csv`)
    .option('--units <system>', t`the unit system, where the file does not name it`)
    .option('--encoding <name>', t`the file's encoding, such as shift_jis or windows-1252`)
    .action(async (file, flags) => (await actions()).importTable(file, flags));

  originOptions(addSubcommand(materials, 'export [file]', t`write EasyISTR's mat.csv or mat.<system>.csv`))
    .option('--units <system>', t`the unit system (default: the one in the file's name, else kg_m_s)`)
    .option('--search <words>', t`only the materials that these words find`)
    .option('--bom', t`start with the byte-order mark by which Excel knows UTF-8`)
    .option('--force', t`overwrite the file`)
    .action(async (file, flags) => (await actions()).exportTable(file, flags));

  originOptions(addSubcommand(materials, 'assign <name> [folder]', t`copy a material into a work folder`))
    .option('--group <name>', t`the element group that gets it (default: all elements)`)
    .option('--units <system>', t`the folder's unit system, where it names none yet`)
    .action(async (name, folder, flags) => (await actions()).assign(name, folder ?? '.', flags));
}
