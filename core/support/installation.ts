import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

function findPackageRoot(folder: string): string {
  if (existsSync(join(folder, 'package.json'))) return folder;
  if (dirname(folder) === folder) throw new Error('Kumiki is not inside its package');
  return findPackageRoot(dirname(folder));
}

const packageRoot = findPackageRoot(import.meta.dirname);
const runsFromSource = import.meta.filename.endsWith('.ts');

/** A file of the installed package, such as `resources/examples`. */
export function installedPath(...parts: string[]): string {
  return join(packageRoot, ...parts);
}

/** The script that starts a thread or a process, from its source's path under `core` with no extension. */
export function entryScript(name: string): string {
  return runsFromSource ? installedPath('core', `${name}.ts`) : installedPath('dist/core', `${name}.js`);
}
