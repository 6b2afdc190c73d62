import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, parse, resolve } from 'node:path';
import { z } from 'zod';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { ImportSource } from '../api/import.ts';
import { hostProcedure } from '../workspace.ts';

const job = z.object({ id: z.string() });
const file = z.object({ path: z.string() });

function unusedPath(stem: string): string {
  let path = stem;
  for (let count = 2; existsSync(path); count++) path = `${stem}-${count}`;
  return path;
}

export const imports = {
  identify: hostProcedure(file, async (input, { workspace }): Promise<ImportSource> => {
    const path = resolve(input.path);
    if (!(await stat(path).catch(() => undefined))?.isFile())
      throw new UserError(t`there is no such file`, { file: path });
    const { cadFormatOfFile } = await import('../../project/cad/convert-cad.ts');
    const { startFolder } = workspace;
    const parentOfDropped = startFolder === undefined ? homedir() : dirname(startFolder);
    const parent = workspace.imports.wasDropped(path) ? parentOfDropped : dirname(path);
    const suggestedFolder = unusedPath(join(parent, parse(path).name));
    return { path, name: basename(path), cad: cadFormatOfFile(path), suggestedFolder };
  }),

  unitSystems: hostProcedure(z.void(), async () =>
    (await import('../../project/units/own-systems.ts')).knownUnitSystems(),
  ),

  /** Reads a mesh, or meshes a CAD file. Its progress comes as `import-work` events. */
  read: hostProcedure(
    job.extend({
      path: z.string(),
      size: z.number().positive().optional(),
      order: z.literal([1, 2]).optional(),
      readsNeighbours: z.boolean().optional(),
    }),
    ({ id, ...reading }, { workspace, language }) => workspace.imports.read(id, reading, language),
  ),

  /** Makes a work folder of what was read. It never replaces a file. */
  create: hostProcedure(
    job.extend({ folder: z.string(), unitSystem: z.string(), scale: z.number().positive() }),
    async ({ id, folder, unitSystem, scale }, { workspace }) => {
      if (!isAbsolute(folder)) throw new UserError(t`give the full path of the new work folder`);
      const { chooseUnitSystem } = await import('../../project/units/own-systems.ts');
      return workspace.imports.job(id).create({ folder, unitSystem: chooseUnitSystem(unitSystem), scale });
    },
  ),

  /** Cancels the reading, or frees what was read. */
  end: hostProcedure(job, ({ id }, { workspace }) => workspace.imports.end(id)),

  discard: hostProcedure(file, ({ path }, { workspace }) => workspace.imports.discard(path)),
};
