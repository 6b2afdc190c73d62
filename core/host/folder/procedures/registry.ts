import type { Registry } from '../../procedure.ts';
import type { FolderContext } from '../open-folder.ts';
import { conditions } from './conditions.ts';
import { document } from './document.ts';
import { exporting } from './exporting.ts';
import { mesh } from './mesh.ts';
import { operations } from './operations.ts';
import { refinement } from './refinement.ts';
import { results } from './results.ts';
import { materials } from './materials.ts';
import { units } from './units.ts';
import { quality } from './quality.ts';
import { selection } from './selection.ts';
import { view } from './view.ts';
import { setup } from './setup.ts';
import { ties } from './ties.ts';

/** The calls that an open folder's thread answers: `folder.api.mesh.surface()` in the window. */
export const folderProcedures = {
  conditions,
  document,
  exporting,
  mesh,
  operations,
  refinement,
  results,
  materials,
  units,
  quality,
  selection,
  view,
  setup,
  ties,
} satisfies Registry<FolderContext>;
