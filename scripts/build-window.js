// Builds the window's page into dist/renderer, and the Electron shell into dist/electron.
import { build as bundle } from 'esbuild';
import { build } from 'vite';

export async function buildPage() {
  await build({ configFile: 'vite.config.ts', logLevel: 'warn' });
}

export async function buildShell() {
  const shell = { bundle: true, platform: 'node', external: ['electron'], logLevel: 'warning' };
  await Promise.all([
    bundle({ ...shell, entryPoints: ['electron/main.ts'], outfile: 'dist/electron/main.js', format: 'esm' }),
    // A sandboxed preload script cannot be a module.
    bundle({ ...shell, entryPoints: ['electron/preload.ts'], outfile: 'dist/electron/preload.cjs' }),
  ]);
}
