#!/usr/bin/env node
// Starts the command line on Node 24: this process if it is new enough, else the one in the `node` package.
import { existsSync } from 'node:fs';
import module from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const REQUIRED_NODE = 24;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const main = new URL('../dist/core/cli/main.js', import.meta.url);

function fail(message) {
  console.error(`error: ${message}`);
  process.exit(1);
}

function packagedNode() {
  try {
    const folder = dirname(module.createRequire(import.meta.url).resolve('node/package.json'));
    const binary = join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
    return existsSync(binary) ? binary : undefined;
  } catch {
    return undefined;
  }
}

async function relaunch() {
  const advice = `Install Node ${REQUIRED_NODE} or newer, or install Kumiki again without --ignore-scripts.`;
  const binary = packagedNode();
  const relaunched = process.env.KUMIKI_LAUNCHER_PID === String(process.ppid);
  if (!binary || relaunched) {
    fail(
      `this is Node ${process.versions.node}, and Kumiki's own Node ${REQUIRED_NODE} is missing. ${advice}`,
    );
  }
  const { spawn } = await import('node:child_process');
  const child = spawn(
    binary,
    [...process.execArgv, fileURLToPath(import.meta.url), ...process.argv.slice(2)],
    {
      stdio: 'inherit',
      env: { ...process.env, KUMIKI_LAUNCHER_PID: String(process.pid) },
    },
  );
  for (const signal of SIGNALS) process.on(signal, () => child.kill(signal));
  child.on('error', (error) => fail(`${binary} did not start (${error.code}). ${advice}`));
  child.on('exit', (status, signal) => {
    process.exitCode = status ?? 1;
    if (!signal) return;
    if (!SIGNALS.includes(signal))
      console.error(`error: Kumiki was ended by ${signal}; memory may have run out.`);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

if (!existsSync(main)) fail('Kumiki is not built yet. Run `npm ci` in its folder.');
if (parseInt(process.versions.node) >= REQUIRED_NODE) {
  module.enableCompileCache();
  await import(main.href);
} else {
  await relaunch();
}
