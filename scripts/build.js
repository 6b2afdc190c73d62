// Builds into dist/ whatever has changed. Name steps to build only those: `node scripts/build.js kernels core`.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fingerprint } from './lib/sources.js';

const STAMPS = 'dist/.stamps';

/** A step runs when its output is missing or one of its inputs has changed. Its tools load only then. */
const STEPS = [
  {
    name: 'kernels',
    inputs: ['core/kernels', 'scripts/build-kernels.js'],
    output: 'dist/kernels.wasm',
    build: async () => (await import('./build-kernels.js')).buildKernels(),
  },
  {
    name: 'core',
    inputs: ['core', 'electron', 'scripts/build-core.js'],
    output: 'dist/core',
    build: async () => (await import('./build-core.js')).buildCore(),
  },
  {
    name: 'window',
    inputs: ['renderer', 'core', 'vite.config.ts'],
    output: 'dist/renderer',
    build: async () => (await import('./build-window.js')).buildPage(),
  },
  {
    name: 'shell',
    inputs: ['electron', 'core/support', 'scripts/build-window.js'],
    output: 'dist/electron',
    build: async () => (await import('./build-window.js')).buildShell(),
  },
];

async function runStep({ name, inputs, output, build }) {
  const stamp = join(STAMPS, name);
  const current = fingerprint([...inputs, 'package-lock.json']);
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === current) return;
  console.error(`Building ${output}`);
  for (const stale of [stamp, output]) rmSync(stale, { recursive: true, force: true });
  await build();
  writeFileSync(stamp, current);
}

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !STEPS.some((step) => step.name === name));
if (unknown) {
  console.error(`No step ${unknown}; there are ${STEPS.map((step) => step.name).join(', ')}.`);
  process.exit(2);
}
process.chdir(fileURLToPath(new URL('..', import.meta.url)));
mkdirSync(STAMPS, { recursive: true });
for (const step of STEPS) {
  if (wanted.length === 0 || wanted.includes(step.name)) await runStep(step);
}
