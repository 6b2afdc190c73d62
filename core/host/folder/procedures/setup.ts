import { z } from 'zod';
import { OUTPUT_ITEMS } from '../../../analysis/output/registry.ts';
import { checkDocument, checkFolder } from '../../../engines/checks/check-folder.ts';
import { folderProcedure } from '../open-folder.ts';

export const setup = {
  outputItems: folderProcedure(z.object({ kind: z.enum(['result', 'visual']) }), ({ kind }) =>
    OUTPUT_ITEMS.filter(({ only = kind }) => only === kind).map(({ name, byDefault = false }) => ({
      name,
      byDefault,
    })),
  ),

  /** What `kumiki check` would find if the document were saved. */
  check: folderProcedure(z.void(), (_, { folder: { document } }) =>
    document.isSaved && document.changedOnDisk().length > 0
      ? checkFolder(document.path)
      : checkDocument(document),
  ),
};
