import { resolve } from 'node:path';
import { z } from 'zod';
import { stampOf } from '../../../project/atomic-save.ts';
import { applyEdits } from '../../../project/document/apply-edit.ts';
import { deckFilesOf } from '../../../project/document/deck-files.ts';
import type { Edit } from '../../../project/document/edit.ts';
import { withFreshTieEquations } from '../../../project/document/tie-edits.ts';
import { folderProcedure } from '../open-folder.ts';

/** Each edit checks its own arguments. */
const edit = z.custom<Edit>((value) => typeof value === 'object' && value !== null && 'kind' in value);

/** Every call that changes the document answers with the view of it. */
export const document = {
  /** The document as the host holds it, so that a page that is loaded again finds its unsaved work. */
  open: folderProcedure(z.void(), (_, { folder }) => {
    const held = folder.documentIfRead;
    if (held?.isSaved && held.changedOnDisk().length > 0) folder.forget();
    return folder.view();
  }),

  discard: folderProcedure(z.void(), (_, { folder }) => folder.forget()),

  /** The files that something else has changed. `stamp` differs for as long as they are being written. */
  changedOutside: folderProcedure(z.void(), (_, { folder }) => {
    const held = folder.documentIfRead;
    const files = held?.changedOnDisk() ?? [];
    const stamp = files.map((name) => stampOf(resolve(folder.path, name))).join();
    return { files, stamp, isSaved: files.length === 0 || (held?.isSaved ?? true) };
  }),

  /** The next save writes over the outside changes so far. */
  keepMine: folderProcedure(z.void(), (_, { folder }) => {
    folder.document.overruleChangesOnDisk();
    return folder.view();
  }),

  /** Answers the offer in the view. Restoring is one step of undo, and saves nothing. */
  recover: folderProcedure(z.enum(['restore', 'discard']), (answer, { folder }) => {
    if (answer === 'restore') folder.history.push(folder.unsavedWork.restore(folder.document));
    else folder.unsavedWork.discardOffer();
    return folder.view();
  }),

  /** The `.cnt`, or a file that it includes; nothing for any other file. */
  text: folderProcedure(z.object({ file: z.string() }), ({ file }, { folder }) =>
    deckFilesOf(folder.document).includes(file) ? folder.document.text(file) : undefined,
  ),

  deckFiles: folderProcedure(z.void(), (_, { folder }) => deckFilesOf(folder.document)),

  /** Reads the files as they now are on disk. It fails only where there is no mesh to show. */
  read: folderProcedure(z.void(), (_, { folder }) => {
    folder.forget();
    return folder.view();
  }),

  /** The document as it stands, with all that is unsaved. */
  view: folderProcedure(z.void(), (_, { folder }) => folder.view()),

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
