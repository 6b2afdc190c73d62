import { fork } from 'node:child_process';
import { app } from 'electron';
import type { HostOptions } from '../core/host/host.ts';
import { entryScript, installedPath } from '../core/support/installation.ts';

/**
 * The `kumiki` command has a host running and hands over its address. The packaged application starts its own, on
 * the Node that it ships with: Electron's cannot give the solver a 64-bit WebAssembly memory.
 */
export function hostAddress(): Promise<string> {
  if (process.env.KUMIKI_ADDRESS) return Promise.resolve(process.env.KUMIKI_ADDRESS);
  const options: HostOptions = {
    folder: process.argv.slice(app.isPackaged ? 1 : 2).find((argument) => !argument.startsWith('-')),
  };
  const host = fork(entryScript('host/host-process'), [JSON.stringify(options)], {
    execPath: installedPath('node_modules/node/bin', process.platform === 'win32' ? 'node.exe' : 'node'),
    execArgv: [],
  });
  return new Promise((resolve, reject) => {
    host.once('message', (address) => resolve(String(address)));
    host.once('error', reject);
    host.once('exit', (status) => reject(new Error(`The host ended with status ${status}.`)));
  });
}
