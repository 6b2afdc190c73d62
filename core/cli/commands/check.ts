import type { Command } from 'commander';
import { withPlace } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { printJson } from '../terminal.ts';

async function check(folder: string, { json }: { readonly json?: boolean }): Promise<void> {
  const { checkFolder } = await import('../../engines/checks/check-folder.ts');
  const findings = checkFolder(folder);
  for (const { severity, message, file, line } of findings) {
    const text = withPlace(message, file === undefined ? undefined : { file, line });
    console.error(severity === 'error' ? t`error: ${text}` : t`warning: ${text}`);
  }
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const warnings = findings.length - errors;
  console.error(
    findings.length === 0
      ? t`Nothing was found that would stop or spoil a run.`
      : t`Errors: ${errors}. Warnings: ${warnings}.`,
  );
  if (json) printJson({ errors, warnings, findings });
  if (errors > 0) process.exitCode = 1;
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description(t`list what would stop or spoil a run, without solving`)
    .argument('[folder]', t`the folder that holds hecmw_ctrl.dat`, '.')
    .option('--json', t`print the findings on standard output`)
    .action(check);
}
