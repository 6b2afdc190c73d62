import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { asUserError } from '../support/file-errors.ts';
import { t } from '../support/i18n.ts';
import { installedPath } from '../support/installation.ts';
import { speak } from '../support/language.ts';
import { COMMANDS } from './commands/registry.ts';
import { addLanguageOption, chosenLanguage, translateCommander } from './language.ts';
import { watchLauncher } from './launcher.ts';

const FAILED = 1;
const WRONG_USAGE = 2;

function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(installedPath('package.json'), 'utf8')) as { version: string };
  const program = translateCommander(new Command('kumiki'))
    .description(t`A finite-element workbench for FrontISTR work folders.`)
    .version(version, '-V, --version', t`output the version number`)
    .enablePositionalOptions()
    .showHelpAfterError(t`Add --help to see the usage.`)
    .exitOverride();
  for (const addCommand of COMMANDS) addCommand(program);
  addLanguageOption(program);
  return program;
}

/** Tells the user what went wrong, and returns the exit status. */
function report(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_USAGE;
  const known = asUserError(error);
  if (known) console.error(t`error: ${known.message}`);
  else if (process.env.KUMIKI_DEBUG) console.error(error);
  else console.error(t`internal error: ${String(error)} (set KUMIKI_DEBUG=1 to see where it arose)`);
  return FAILED;
}

// A reader that stops listening, such as `head`, does not stop the work.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = FAILED;
  });
}
process.on('uncaughtException', (error) => process.exit(report(error)));
watchLauncher();

try {
  await speak(chosenLanguage(process.argv.slice(2)));
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = report(error);
}
