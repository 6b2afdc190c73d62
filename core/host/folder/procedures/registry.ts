import type { Registry } from '../../procedure.ts';
import type { FolderContext } from '../open-folder.ts';
import { document } from './document.ts';
import { mesh } from './mesh.ts';
import { results } from './results.ts';

/** The calls that an open folder's thread answers: `folder.api.mesh.surface()` in the window. */
export const folderProcedures = {
  document,
  mesh,
  results,
} satisfies Registry<FolderContext>;
