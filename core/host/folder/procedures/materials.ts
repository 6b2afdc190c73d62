import { z } from 'zod';
import { applyEdits } from '../../../project/document/apply-edit.ts';
import { certainSystemIn, relabelled, unitsOf } from '../../../project/document/unit-edits.ts';
import { assignmentEdits, sectionEdits } from '../../../project/library/assign-material.ts';
import { modelMaterialOf } from '../../../project/library/in-system.ts';
import { checkMaterial } from '../../../project/library/library-material.ts';
import { materialRecordInput, unitSystemInput } from '../../material-inputs.ts';
import { folderProcedure } from '../open-folder.ts';

export const materials = {
  /** Gives an element group one of the folder's own materials. */
  assign: folderProcedure(z.object({ name: z.string(), group: z.string() }), ({ name, group }, { folder }) =>
    folder.change((state) =>
      applyEdits(state, sectionEdits(state, group, name, folder.reporter), folder.reporter),
    ),
  ),

  /** `system` is the user's answer where the folder names none. */
  assignFromLibrary: folderProcedure(
    z.object({ material: materialRecordInput, group: z.string(), system: unitSystemInput.optional() }),
    ({ material, group, system }, { folder }) =>
      folder.change((before) => {
        const { reporter } = folder;
        checkMaterial(material);
        const state = system && !unitsOf(before).system ? relabelled(before, system) : before;
        const copy = modelMaterialOf(material, state.written.analysis, certainSystemIn(state), reporter);
        return applyEdits(state, assignmentEdits(state, copy, group, reporter).edits, reporter);
      }),
  ),
};
