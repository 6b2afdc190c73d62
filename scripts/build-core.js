// Bundles core/ into dist/core: one script for each process or thread, and chunks that load when they are needed.
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { filesUnder } from './lib/sources.js';

/** The command line, and every script that the sources start by `entryScript('name')`. */
function entryNames() {
  const started = filesUnder(['core', 'electron']).flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/\bentryScript\('([^']+)'\)/g)].map(([, name]) => name),
  );
  return [...new Set(['cli/main', ...started])];
}

export async function buildCore() {
  await build({
    entryPoints: entryNames().map((name) => ({ in: `core/${name}.ts`, out: name })),
    outdir: 'dist/core',
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node24',
    packages: 'external',
    logLevel: 'warning',
  });
}
