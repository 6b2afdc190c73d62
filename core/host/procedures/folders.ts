import { readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { hostProcedure } from '../workspace.ts';

export interface FolderEntry {
  readonly name: string;
  readonly path: string;
  readonly isWorkFolder: boolean;
}

async function describe(path: string): Promise<FolderEntry | undefined> {
  if (!(await stat(path).catch(() => undefined))?.isDirectory()) return undefined;
  const control = await stat(join(path, 'hecmw_ctrl.dat')).catch(() => undefined);
  return { name: basename(path), path, isWorkFolder: control !== undefined };
}

export const folders = {
  /** The folder named on the command line, or the one last opened. */
  start: hostProcedure(z.void(), (_, { workspace }) => workspace.startFolder),

  /** Names folders only: no file is listed or read before its folder is opened. */
  browse: hostProcedure(z.object({ path: z.string().optional() }), async (input) => {
    const path = resolve(input.path ?? homedir());
    const current = await describe(path);
    if (!current) throw new UserError(t`there is no such folder`, { file: path });
    const names = (await readdir(path)).filter((name) => !name.startsWith('.'));
    names.sort(new Intl.Collator(undefined, { numeric: true }).compare);
    const entries = await Promise.all(names.map((name) => describe(join(path, name))));
    return {
      ...current,
      parent: dirname(path) === path ? undefined : dirname(path),
      children: entries.filter((entry) => entry !== undefined),
    };
  }),

  open: hostProcedure(z.object({ path: z.string() }), async (input, { workspace }) => {
    const { id, path } = await workspace.openFolder(input.path);
    workspace.startFolder = path;
    return { id, path, name: basename(path) };
  }),

  /** Frees the folder's memory. A run in it goes on. */
  release: hostProcedure(z.object({ folder: z.string() }), ({ folder }, { workspace }) =>
    workspace.folder(folder).release(),
  ),
};
