import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { succeeds } from './run.js';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const WINDOWS_PROGRAMS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];
const MAC_APPLICATIONS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const DOWNLOAD_MILLISECONDS = 5 * 60_000;

/** The path of a Chromium, Chrome or Edge that is installed on this machine. */
export function installedBrowser() {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  const windowsRoots = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].filter(Boolean);
  return [
    ...COMMANDS.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    ...WINDOWS_PROGRAMS.flatMap((program) => windowsRoots.map((root) => join(root, program))),
    ...MAC_APPLICATIONS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
  ].find((path) => existsSync(path));
}

/** Playwright's own Chromium, which is of use only where the system has the libraries that it needs. */
async function playwrightBrowserStarts() {
  const { chromium } = await import('@playwright/test');
  try {
    await (await chromium.launch()).close();
    return true;
  } catch {
    return false;
  }
}

async function downloadBrowser() {
  const install = ['node_modules/@playwright/test/cli.js', 'install', 'chromium'];
  return succeeds(process.execPath, install, { timeout: DOWNLOAD_MILLISECONDS }) && playwrightBrowserStarts();
}

function installWithApt() {
  if (process.platform !== 'linux') return false;
  const asRoot = process.getuid() === 0 ? [] : ['sudo', '-n'];
  const [command, ...args] = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  return succeeds(command, [...args, 'update']) && succeeds(command, [...args, 'install', '-y', 'chromium']);
}

/** Finds or installs a browser for the end-to-end tests, and returns whether there is one. */
export async function ensureBrowser() {
  if (installedBrowser() || (await playwrightBrowserStarts())) return true;
  console.error('Installing Chromium for the end-to-end tests');
  return (await downloadBrowser()) || installWithApt();
}
