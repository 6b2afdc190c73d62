import { isInForce, rowsInDeck } from '../../model/conditions/total-load.ts';
import { overriddenMessage } from '../../project/document/condition-changes.ts';
import type { Rule } from './finding.ts';

export const totalLoads: Rule = {
  name: 'total-loads',
  check({ folder, model }, notes) {
    if (!folder || !model) return;
    for (const load of folder.project.totalLoads ?? []) {
      if (isInForce(folder.mesh, model.conditions, load)) continue;
      notes.warn(overriddenMessage(load), rowsInDeck(model.conditions, load).at(0)?.place, {
        kind: 'conditions',
      });
    }
  },
};
