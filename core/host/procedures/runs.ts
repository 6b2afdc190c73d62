import { z } from 'zod';
import { SOLVER_NAMES } from '../../analysis/analysis.ts';
import { hostProcedure } from '../workspace.ts';

const inFolder = z.object({ folder: z.string() });

export const runs = {
  solvers: hostProcedure(z.void(), () => SOLVER_NAMES),

  start: hostProcedure(
    inFolder.extend({
      solver: z.enum(SOLVER_NAMES).optional(),
      threads: z.int().min(1).optional(),
      refine: z.int().min(0).optional(),
    }),
    ({ folder, ...options }, { workspace, language }) =>
      workspace.runs.start(workspace.folder(folder), options, language),
  ),

  cancel: hostProcedure(inFolder, ({ folder }, { workspace }) =>
    workspace.runs.cancel(workspace.folder(folder)),
  ),

  /** The folder's last run with its events so far, for a window that comes late. */
  latest: hostProcedure(inFolder, ({ folder }, { workspace }) =>
    workspace.runs.latest(workspace.folder(folder)),
  ),
};
