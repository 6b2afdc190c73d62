import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** Electron's binary, if it is installed. Importing its package would start a download, so only its files are read. */
export function findElectron(): string | undefined {
  try {
    const root = dirname(createRequire(import.meta.url).resolve('electron/package.json'));
    const binary = join(root, 'dist', readFileSync(join(root, 'path.txt'), 'utf8').trim());
    return existsSync(binary) ? binary : undefined;
  } catch {
    return undefined;
  }
}
