import { existsSync, readFileSync } from 'node:fs';
import { basename, join, parse } from 'node:path';
import { z } from 'zod';
import { saveFiles } from '../../../project/atomic-save.ts';
import { applyEdit } from '../../../project/document/apply-edit.ts';
import { refineOwnMesh } from '../../../project/document/mesh-changes.ts';
import { estimateLevel } from '../../../project/refinement-levels.ts';
import { withChosenFile } from '../../confinement.ts';
import { folderProcedure } from '../open-folder.ts';

const request = z.object({ levels: z.int().min(0).max(20), hexahedra: z.boolean() });

/** Copies bytes into a folder and gives their name there. No file is replaced, so that undo finds the old one. */
function keepCopy(folder: string, source: string, bytes: Buffer): string {
  const { name: stem, ext } = parse(source);
  for (let count = 1; ; count++) {
    const name = count === 1 ? basename(source) : `${stem}-${count}${ext}`;
    const path = join(folder, name);
    if (!existsSync(path)) saveFiles(folder, [{ name, write: (writer) => writer.bytes(bytes) }]);
    if (readFileSync(path).equals(bytes)) return name;
  }
}

export const refinement = {
  estimate: folderProcedure(
    request.extend({ purpose: z.enum(['mesh', 'solve']) }),
    ({ purpose, ...options }, { folder }) => estimateLevel(folder.mesh, options, purpose),
  ),

  /** Makes the file that the user chose the folder's CAD file, if it can be read as one. */
  chooseCad: folderProcedure(z.object({ path: z.string() }), async ({ path }, { folder }) => {
    const { readCad } = await import('../../../formats/cad/read-cad.ts');
    const bytes = withChosenFile(path, () => {
      readCad(path, folder.reporter);
      return readFileSync(path);
    });
    const cad = keepCopy(folder.path, path, bytes);
    // A placement says where the old file's shape lies, and nothing of another's.
    const changes = cad === folder.document.project.cad ? {} : { cad, cadPlacement: null };
    return folder.change((state) => applyEdit(state, { kind: 'changeProject', changes }, folder.reporter));
  }),

  refineMesh: folderProcedure(request.extend({ smooth: z.boolean() }), async (options, { folder }) => {
    const refined = await refineOwnMesh(folder.document, options, folder.reporter);
    return folder.change(() => refined);
  }),
};
