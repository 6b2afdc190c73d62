import { type Command, Option } from 'commander';
import { t } from '../../support/i18n.ts';
import type { UnitsFlags } from '../units-actions.ts';

const ACTIONS = ['list', 'relabel', 'convert', 'define', 'remove'];

function action(name: string, value: string, description: string): Option {
  return new Option(`--${name} ${value}`.trim(), description).conflicts(
    ACTIONS.filter((other) => other !== name),
  );
}

async function units(folder: string, flags: UnitsFlags, command: Command): Promise<void> {
  const given = [flags.define, flags.mass, flags.length, flags.time].filter((text) => text !== undefined);
  if (given.length > 0 && given.length < 4)
    command.error(t`error: --define, --mass, --length and --time go together`);
  const { runUnits } = await import('../units-actions.ts');
  await runUnits(folder, flags);
}

export function addUnitsCommand(program: Command): void {
  program
    .command('units')
    .description(t`show or change the unit system of a work folder`)
    .argument('[folder]', t`the folder that holds hecmw_ctrl.dat`, '.')
    .addOption(action('relabel', '<name>', t`say which system the numbers are in; no number changes`))
    .addOption(action('convert', '<name>', t`rewrite every number in that system; the physical model stays`))
    .addOption(action('list', '', t`list the unit systems`))
    .addOption(action('define', '<name>', t`add a system of your own, from --mass, --length and --time`))
    .option('--mass <unit>', t`its unit of mass, such as g`)
    .option('--length <unit>', t`its unit of length, such as mm`)
    .option('--time <unit>', t`its unit of time, such as ms`)
    .addOption(action('remove', '<name>', t`remove a system of your own`))
    .option('--json', t`print one object on standard output`)
    .action(units);
}
