import { existsSync, realpathSync } from 'node:fs';
import { basename, isAbsolute, join } from 'node:path';
import { z } from 'zod';
import { readMesh } from '../../../formats/read-mesh.ts';
import { writableFormats, writeMesh } from '../../../formats/write-mesh.ts';
import { boundsOf } from '../../../mesh/measure.ts';
import { OPERATIONS } from '../../../model/operations/registry.ts';
import { operateOnMesh } from '../../../project/document/mesh-changes.ts';
import type { DocumentState } from '../../../project/document/state.ts';
import { describeSize } from '../../../project/model-size.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import { unconfined, withChosenFile } from '../../confinement.ts';
import { folderProcedure } from '../open-folder.ts';

function isFileOf(state: DocumentState, path: string): boolean {
  const real = realpathSync.native(path);
  const own = [...state.sources.keys()].map((name) => join(state.path, name));
  return own.some((file) => existsSync(file) && realpathSync.native(file) === real);
}

export const operations = {
  /** `source` is the file that the user chose to join. */
  apply: folderProcedure(
    z.object({
      kind: z.enum(OPERATIONS.map(({ kind }) => kind)),
      values: z.record(z.string(), z.number()),
      source: z.string().optional(),
    }),
    ({ kind, values, source }, { folder }) => {
      const { reporter } = folder;
      const secondMesh =
        source === undefined ? undefined : withChosenFile(source, () => readMesh(source, reporter));
      if (secondMesh)
        reporter.info(describeSize(boundsOf(secondMesh.mesh.coordinates), secondMesh.claimedMetresPerUnit));
      return folder.change((state) => operateOnMesh(state, { kind, values, secondMesh }, reporter));
    },
  ),

  formats: folderProcedure(z.void(), () =>
    writableFormats().map(({ name, title, writer }) => ({ name, title, extension: writer.extensions[0] })),
  ),

  /** Writes the mesh as it is now, saved or not, to the path that the user chose. */
  export: folderProcedure(
    z.object({ path: z.string(), format: z.string(), overwrite: z.boolean().optional() }),
    ({ path, format, overwrite }, { folder }): 'written' | 'exists' => {
      const { document, reporter } = folder;
      if (!isAbsolute(path)) throw new UserError(t`give the full path of the file to write`);
      if (existsSync(path) && isFileOf(document, path))
        throw new UserError(t`${basename(path)} belongs to the open folder; export under another name`);
      if (existsSync(path) && !overwrite) return 'exists';
      const { model, fault } = document.reading;
      if (fault) reporter.warn(t`only the mesh is taken from the folder: ${fault.reason}`, fault.place);
      unconfined(() => writeMesh(path, { mesh: document.mesh, model }, reporter, format));
      return 'written';
    },
  ),
};
