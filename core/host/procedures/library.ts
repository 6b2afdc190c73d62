// The material library lies in the user's data folder, so the host answers for it and no folder's thread does.
import { z } from 'zod';
import { fileNameOfSystem } from '../../formats/easyistr/material-table.ts';
import { parseEdit, withEdits } from '../../project/library/edit-figures.ts';
import { propertiesInSystem } from '../../project/library/in-system.ts';
import { nameKey } from '../../project/library/library-material.ts';
import type { MaterialLibrary } from '../../project/library/material-library.ts';
import { knownUnitSystems } from '../../project/units/own-systems.ts';
import { Reporter } from '../../support/reporter.ts';
import { materialRecordInput, unitSystemInput } from '../material-inputs.ts';
import { hostProcedure } from '../workspace.ts';

const listing = z.object({ search: z.string(), system: unitSystemInput });

async function inLibrary<Result>(work: (library: MaterialLibrary) => Result): Promise<Result> {
  const { withLibrary } = await import('../../project/library/material-library.ts');
  return withLibrary(work);
}

export const library = {
  /** `shown` has a material's properties in the given system. */
  list: hostProcedure(listing, ({ search, system }) =>
    inLibrary((opened) =>
      opened.list(search).map((material) => ({ ...material, shown: propertiesInSystem(material, system) })),
    ),
  ),

  /** Stores one of the user's own. `typed` has the figures and curves that change, as `parseEdit` reads them. */
  store: hostProcedure(
    z.object({
      material: materialRecordInput,
      typed: z.record(z.string(), z.string()),
      system: unitSystemInput,
      replacing: z.string().optional(),
    }),
    ({ material, typed, system, replacing }) => {
      const edits = new Map(Object.entries(typed).map(([key, text]) => [key, parseEdit(key, text, system)]));
      const edited = { ...material, properties: withEdits(material.properties, edits) };
      const replace = replacing !== undefined && nameKey(replacing) === nameKey(material.name);
      return inLibrary((opened) =>
        opened.change(() => {
          opened.add(edited, { replace });
          if (replacing !== undefined && !replace) opened.remove(replacing);
        }),
      );
    },
  ),

  remove: hostProcedure(z.object({ name: z.string() }), ({ name }) =>
    inLibrary((opened) => opened.remove(name)),
  ),

  /** The window reads the file, so that the host opens none outside a folder. */
  importCsv: hostProcedure(
    z.object({ name: z.string(), bytes: z.instanceof(Uint8Array), encoding: z.string().optional() }),
    async ({ name, bytes, encoding }) => {
      const { importMaterials } = await import('../../project/library/exchange-csv.ts');
      const notes: string[] = [];
      const reporter = new Reporter((event) => void ('message' in event && notes.push(event.message)));
      const options = { content: Buffer.from(bytes), encoding, systems: knownUnitSystems() };
      return { ...(await inLibrary((opened) => importMaterials(opened, name, reporter, options))), notes };
    },
  ),

  exportCsv: hostProcedure(listing, async ({ search, system }) => {
    const { materialsAsCsv } = await import('../../project/library/exchange-csv.ts');
    const materials = await inLibrary((opened) => opened.list(search));
    return { ...materialsAsCsv(materials, system), name: fileNameOfSystem(system) };
  }),
};
