import { PROJECT_FILE } from '../../project/project-file.ts';
import { checkRoom } from '../../project/refinement-levels.ts';
import { t } from '../../support/i18n.ts';
import { Reporter } from '../../support/reporter.ts';
import type { Rule } from './finding.ts';

export const refinement: Rule = {
  name: 'refinement',
  check({ folder }, notes) {
    if (!folder) return;
    const { mesh, files, project } = folder;
    const levels = project.refine ?? files.refine;
    if (levels !== files.refine)
      notes.warn(t`fistr1 does not read refine, so it solves another mesh than Kumiki`, {
        file: PROJECT_FILE,
      });
    if (levels > 0) checkRoom(mesh, { levels }, 'solve', new Reporter());
  },
};
