import { z } from 'zod';
import { faultOf } from '../../fault.ts';
import { folderProcedure } from '../open-folder.ts';

export const deck = {
  /** Reads the files as they now are on disk. It fails only where there is no mesh to show. */
  read: folderProcedure(z.void(), (_, { folder }) => {
    folder.forget();
    const { files } = folder.meshFolder;
    try {
      return { files, analysis: folder.work.model.analysis };
    } catch (error) {
      return { files, modelFault: faultOf(error) };
    }
  }),
};
