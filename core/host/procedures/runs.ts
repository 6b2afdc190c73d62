import { existsSync } from 'node:fs';
import { z } from 'zod';
import { SOLVER_NAMES } from '../../analysis/analysis.ts';
import { CONTROL_FILE } from '../../formats/frontistr/control/read-control-file.ts';
import { locateFile } from '../../formats/frontistr/syntax/locate-file.ts';
import { readRunHistory } from '../../project/run-history.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { faultOf } from '../fault.ts';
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

  /** Opens a folder for the queue alone: the window goes on showing its own. */
  admit: hostProcedure(z.object({ path: z.string() }), async ({ path }, { workspace }) => {
    const folder = await workspace.openFolder(path);
    if (!existsSync(locateFile(CONTROL_FILE, folder.path).path))
      throw new UserError(t`this is no work folder: it has no ${CONTROL_FILE}`, { file: path });
    return { id: folder.id };
  }),

  queue: hostProcedure(z.void(), (_, { workspace }) => workspace.runs.queue),

  remove: hostProcedure(z.object({ run: z.string() }), ({ run }, { workspace }) =>
    workspace.runs.remove(run),
  ),

  history: hostProcedure(inFolder, ({ folder }, { workspace }) => {
    const { runs, faults } = readRunHistory(workspace.folder(folder).path);
    return { runs, faults: faults.map(faultOf) };
  }),

  cancel: hostProcedure(inFolder, ({ folder }, { workspace }) =>
    workspace.runs.cancel(workspace.folder(folder)),
  ),

  /** The folder's last run with its events so far, for a window that comes late. */
  latest: hostProcedure(inFolder, ({ folder }, { workspace }) =>
    workspace.runs.latest(workspace.folder(folder)),
  ),
};
