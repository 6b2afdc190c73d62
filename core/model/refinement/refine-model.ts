import type { Mesh } from '../../mesh/mesh.ts';
import { coveredParts } from '../../mesh/refinement/cover.ts';
import { partAt } from '../../mesh/refinement/parts.ts';
import type { Refinement } from '../../mesh/refinement/refine.ts';
import { sortedUnique } from '../../support/arrays.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { force } from '../conditions/force.ts';
import type { Equations, Model } from '../model.ts';
import { Descent } from './descent.ts';
import { retargetElements } from './element-targets.ts';
import { refineForces } from './forces.ts';
import { addedSupports } from './supports.ts';
import { addedTemperatures, refineInitialTemperatures } from './temperatures.ts';

export interface RefinedModel {
  /** The finest mesh, with any groups that the conditions now need. */
  readonly mesh: Mesh;
  readonly model: Model;
}

function warnOfTiedFaces(mesh: Mesh, { nodes, places }: Equations, reporter: Reporter): void {
  const parts = coveredParts(mesh, sortedUnique(nodes.slice()));
  if (!parts.some((key) => partAt(mesh, key).shape.dimension > 1)) return;
  reporter.warn(
    t`the rows of !EQUATION tie whole faces, but stay on their own nodes: the new nodes between those are not tied, so the joint is softer and its stresses are too high; make it a tie to have it follow`,
    places[0],
  );
}

/**
 * The model of the first refinement's coarse mesh, with the same meaning on the last one's fine mesh. Whatever
 * names only groups needs no change: sections, pressures, and ties, which are made from their surface groups.
 */
export function refineModel(
  model: Model,
  refinements: readonly Refinement[],
  reporter: Reporter,
): RefinedModel {
  const descent = new Descent(refinements);
  warnOfTiedFaces(descent.coarse, model.equations, reporter);
  const others = model.conditions.filter(({ kind }) => kind !== force.kind);
  const { mesh, conditions } = retargetElements(descent, others);
  return {
    mesh,
    model: {
      ...model,
      initialTemperatures: refineInitialTemperatures(descent, model),
      conditions: [
        ...conditions,
        ...addedSupports(descent, model),
        ...addedTemperatures(descent, model),
        ...refineForces(descent, model, reporter),
      ],
    },
  };
}
