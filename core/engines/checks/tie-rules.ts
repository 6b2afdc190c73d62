import { findTies } from '../../fem/ties/find-ties.ts';
import { tieEquationsAreStale } from '../../project/document/tie-edits.ts';
import { t } from '../../support/i18n.ts';
import type { Rule } from './finding.ts';

/** Parts that lie against each other with nothing between them pass through each other. */
export const untiedParts: Rule = {
  name: 'untied-parts',
  subject: { kind: 'ties' },
  check({ folder, model }, notes) {
    if (!folder || !model || model.equations.constants.length > 0) return;
    const { length } = findTies(folder.mesh, model.ties);
    if (length > 0)
      notes.warn(t`parts touch in ${length} places where nothing joins them; kumiki tie ties them`);
  },
};

export const staleTies: Rule = {
  name: 'stale-ties',
  needsSavedFiles: true,
  subject: { kind: 'ties' },
  needsSoundModel: true,
  check({ folder, model }, notes) {
    if (!folder || !model || !tieEquationsAreStale(folder.mesh, model, folder.meshFile.equations)) return;
    notes.warn(
      t`the equations that FrontISTR would read are older than the mesh or its supports; kumiki tie writes them anew`,
      { file: folder.files.meshFile },
    );
  },
};
