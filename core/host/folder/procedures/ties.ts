import { z } from 'zod';
import { findTies, tieOfGroups } from '../../../fem/ties/find-ties.ts';
import { addTies, removeTies, tieGroups } from '../../../project/document/tie-edits.ts';
import { folderProcedure } from '../open-folder.ts';

/** Without it, the size of the faces decides. */
const tolerance = z.number().positive().optional();
const indices = z.array(z.int().nonnegative());

export const ties = {
  /** Where parts touch and are not tied yet. */
  find: folderProcedure(z.object({ tolerance }), ({ tolerance }, { folder: { document } }) =>
    findTies(document.mesh, document.project.ties, tolerance),
  ),

  /** Ties some of what `find` gives. */
  addFound: folderProcedure(z.object({ tolerance, indices }), ({ tolerance, indices }, { folder }) =>
    folder.change((state) => {
      const found = findTies(state.mesh, state.project.ties, tolerance);
      return addTies(
        state,
        found.filter((_, index) => indices.includes(index)),
      );
    }),
  ),

  add: folderProcedure(
    z.object({ surfaces: z.tuple([z.string(), z.string()]), tolerance }),
    ({ surfaces, tolerance }, { folder }) =>
      folder.change((state) =>
        tieGroups(state, [tieOfGroups(state.mesh, state.project.ties ?? [], surfaces, tolerance)]),
      ),
  ),

  remove: folderProcedure(z.object({ indices }), ({ indices }, { folder }) =>
    folder.change((state) => removeTies(state, indices)),
  ),
};
