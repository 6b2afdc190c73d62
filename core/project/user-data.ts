import { join, resolve } from 'node:path';
import envPaths from 'env-paths';

/** A path in the folder where Kumiki keeps a user's own data. KUMIKI_DATA names another folder. */
export function userDataPath(...parts: string[]): string {
  const override = process.env.KUMIKI_DATA;
  return join(override ? resolve(override) : envPaths('kumiki', { suffix: '' }).data, ...parts);
}
