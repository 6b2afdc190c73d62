import { z } from 'zod';
import { applyEdits } from '../../../project/document/apply-edit.ts';
import type { Edit } from '../../../project/document/edit.ts';
import { withFreshTieEquations } from '../../../project/document/tie-edits.ts';
import { folderProcedure } from '../open-folder.ts';

/** Each edit checks its own arguments. */
const edit = z.custom<Edit>((value) => typeof value === 'object' && value !== null && 'kind' in value);

/** Every call that changes the document answers with the view of it. */
export const document = {
  /** Reads the files as they now are on disk. It fails only where there is no mesh to show. */
  read: folderProcedure(z.void(), (_, { folder }) => {
    folder.forget();
    return folder.view();
  }),

  /** Several edits are one step of undo. */
  edit: folderProcedure(z.array(edit), (edits, { folder }) =>
    folder.change((state) => applyEdits(state, edits, folder.reporter)),
  ),

  undo: folderProcedure(z.void(), (_, { folder }) => {
    folder.history.undo();
    return folder.view();
  }),

  redo: folderProcedure(z.void(), (_, { folder }) => {
    folder.history.redo();
    return folder.view();
  }),

  save: folderProcedure(z.object({ overwrite: z.boolean().optional() }), (options, { folder }) => {
    folder.change(withFreshTieEquations);
    folder.document.save(options);
    return folder.view();
  }),
};
