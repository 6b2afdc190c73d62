import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, readdir, rename } from 'node:fs/promises';
import { userDataPath } from '../project/user-data.ts';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import { installedPath } from '../support/installation.ts';

export const FIRST_EXAMPLE = 'cantilever';

export async function exampleNames(): Promise<string[]> {
  const entries = await readdir(installedPath('resources/examples'), { withFileTypes: true });
  return entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
}

/** The user's own copy of an example. One that is already there is kept, with its edits. */
export async function copyOfExample(name: string): Promise<string> {
  if (!(await exampleNames()).includes(name)) throw new UserError(t`unknown example ${name}`);
  const copy = userDataPath('examples', name);
  if (existsSync(copy)) return copy;
  await mkdir(userDataPath('examples'), { recursive: true });
  const partial = await mkdtemp(userDataPath('examples', '.copy-'));
  await cp(installedPath('resources/examples', name), partial, { recursive: true });
  await rename(partial, copy);
  return copy;
}
