import { z } from 'zod';
import { converted, relabelled, unitsOf } from '../../../project/document/unit-edits.ts';
import { faultOf } from '../../fault.ts';
import { unitSystemInput } from '../../material-inputs.ts';
import { folderProcedure } from '../open-folder.ts';

export const units = {
  /** Why the folder's system is in doubt, if it is. */
  doubt: folderProcedure(z.void(), (_, { folder }) => {
    const { doubt } = unitsOf(folder.document);
    return doubt && faultOf(doubt);
  }),

  relabel: folderProcedure(unitSystemInput, (system, { folder }) =>
    folder.change((state) => relabelled(state, system)),
  ),

  convert: folderProcedure(unitSystemInput, (system, { folder }) =>
    folder.change((state) => converted(state, system, folder.reporter)),
  ),
};
