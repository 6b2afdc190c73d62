// Makes a fresh clone ready: packages, the build and, with --browser, a browser for the tests. Runs on Node 20.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ensureBrowser } from './lib/browser.js';
import { fail, npmCommand, succeeds } from './lib/run.js';

const PACKAGED_NODE = `node_modules/node/bin/${process.platform === 'win32' ? 'node.exe' : 'node'}`;

function packagesIn(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};
}

/** Compares the lock file with npm's own record of what it installed. */
function packagesAreCurrent() {
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
if (!packagesAreCurrent() || !existsSync(PACKAGED_NODE)) {
  console.error('Installing packages');
  if (!succeeds(...npmCommand(['ci', '--include=dev', '--no-audit', '--no-fund']))) fail('npm ci failed.');
}
if (!succeeds(PACKAGED_NODE, ['scripts/build.js'])) fail('the build failed.');
if (process.argv.includes('--browser') && !(await ensureBrowser())) {
  fail('the end-to-end tests need a browser. Install Chromium, Google Chrome or Microsoft Edge.');
}
