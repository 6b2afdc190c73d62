import { readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import { noteRecentFolder, recentFolders } from '../../project/recent-folders.ts';
import { UserError } from '../../support/errors.ts';
import { asUserError } from '../../support/file-errors.ts';
import { t } from '../../support/i18n.ts';
import { hostProcedure } from '../workspace.ts';

export interface FolderEntry {
  readonly name: string;
  readonly path: string;
  readonly isFile: boolean;
  readonly isWorkFolder: boolean;
}

async function describe(path: string): Promise<FolderEntry | undefined> {
  const found = await stat(path).catch(() => undefined);
  if (!found?.isDirectory() && !found?.isFile()) return undefined;
  const control = await stat(join(path, 'hecmw_ctrl.dat')).catch(() => undefined);
  return { name: basename(path), path, isFile: found.isFile(), isWorkFolder: control !== undefined };
}

export const folders = {
  /** The folder named on the command line, or the one last opened. */
  start: hostProcedure(z.void(), (_, { workspace }) => workspace.startFolder),

  /** Gives names only, and those of files only when the user is to choose one. */
  browse: hostProcedure(
    z.object({ path: z.string().optional(), files: z.boolean().optional() }),
    async (input) => {
      const path = resolve(input.path ?? homedir());
      const current = await describe(path);
      if (!current || current.isFile) throw new UserError(t`there is no such folder`, { file: path });
      const names = (await readdir(path)).filter((name) => !name.startsWith('.'));
      names.sort(new Intl.Collator(undefined, { numeric: true }).compare);
      const entries = await Promise.all(names.map((name) => describe(join(path, name))));
      return {
        ...current,
        parent: dirname(path) === path ? undefined : dirname(path),
        children: entries
          .filter((entry) => entry !== undefined)
          .filter(({ isFile }) => input.files || !isFile)
          .sort((a, b) => Number(a.isFile) - Number(b.isFile)),
      };
    },
  ),

  /** Those that are still there. */
  recent: hostProcedure(z.void(), async () =>
    (await Promise.all(recentFolders().map(describe))).filter((entry) => entry !== undefined),
  ),

  open: hostProcedure(z.object({ path: z.string() }), async (input, { workspace }) => {
    const { id, path } = await workspace.openFolder(input.path);
    workspace.startFolder = path;
    try {
      if ((await describe(path))?.isWorkFolder) noteRecentFolder(path);
    } catch (error) {
      // A data folder that cannot be written must not keep the user from their work.
      if (!asUserError(error)) throw error;
    }
    return { id, path, name: basename(path) };
  }),

  /** Frees the folder's memory. A run in it goes on. */
  release: hostProcedure(z.object({ folder: z.string() }), ({ folder }, { workspace }) =>
    workspace.folder(folder).release(),
  ),
};
