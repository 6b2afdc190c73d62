import { spawn } from 'node:child_process';
import open from 'open';
import { t } from '../support/i18n.ts';
import { installedPath } from '../support/installation.ts';
import { findElectron } from './electron-binary.ts';
import { copyOfExample, FIRST_EXAMPLE } from './examples.ts';
import { startHost } from './host.ts';

export interface LaunchOptions {
  readonly browser?: boolean;
  readonly port?: number;
  readonly open: boolean;
  readonly example?: boolean;
}

/** Resolves when the shell's window is closed, with whether it ran at all. */
function runShell(binary: string, address: string): Promise<boolean> {
  // An editor that is itself an Electron application may leave ELECTRON_RUN_AS_NODE set in its terminals.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined, KUMIKI_ADDRESS: address };
  const shell = spawn(binary, [installedPath('dist/electron/main.js')], { env, stdio: 'inherit' });
  process.on('exit', () => shell.kill());
  return new Promise((resolve) => {
    shell.on('error', () => resolve(false));
    shell.on('exit', (status) => resolve(status === 0));
  });
}

/** Starts a host, prints its address, and shows it in Electron or else in the browser. */
export async function launchWorkbench(folder: string | undefined, options: LaunchOptions): Promise<void> {
  const first = folder ?? (options.example ? await copyOfExample(FIRST_EXAMPLE) : undefined);
  const host = await startHost({ folder: first, port: options.port });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit());
  console.log(host.address);

  const electron = options.open && !options.browser ? findElectron() : undefined;
  if (electron && (await runShell(electron, host.address))) return host.close();
  console.error(t`Kumiki is running at that address. Press Ctrl+C to stop it.`);
  if (!options.open) return;
  await open(host.address).catch(() =>
    console.error(t`No browser could be started; open the address in one.`),
  );
}
