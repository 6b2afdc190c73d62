import { existsSync } from 'node:fs';
import { type Command, InvalidArgumentError } from 'commander';
import type { LaunchOptions } from '../../host/launch.ts';
import { t } from '../../support/i18n.ts';

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError(t`A port is a whole number from 0 to 65535.`);
}

export function addWorkbench(program: Command): void {
  program
    .argument('[folder]', t`the work folder to open in the workbench`)
    .option('--browser', t`use the browser, even where Electron is installed`)
    .option('--port <number>', t`the port to listen on (default: any free one)`, parsePort)
    .option('--no-open', t`only print the address`)
    .option('--example', t`open a copy of an example, unless a folder is named`)
    .action(async (folder: string | undefined, options: LaunchOptions) => {
      // A bare word that is no folder is most likely a mistyped command.
      if (folder !== undefined && /^[a-z-]+$/.test(folder) && !existsSync(folder)) {
        const { withNearest } = await import('../../support/nearest.ts');
        const commands = program.commands.map((command) => command.name());
        program.error(withNearest(t`error: ${folder} is neither a folder nor a command`, folder, commands));
      }
      const { launchWorkbench } = await import('../../host/launch.ts');
      await launchWorkbench(folder, options);
    });
}
