import { type ReactionBalance, reactionBalance } from '../../../analysis/reactions.ts';
import { IdIndex } from '../../../mesh/id-index.ts';
import type { Mesh } from '../../../mesh/mesh.ts';
import { type Refinement, refineUniformly } from '../../../mesh/refinement/refine.ts';
import type { Model } from '../../../model/model.ts';
import { refineModel } from '../../../model/refinement/refine-model.ts';
import { readRefinementSummary } from '../../../project/refined-run.ts';
import { resultOrFault, UserError } from '../../../support/errors.ts';
import { Reporter } from '../../../support/reporter.ts';
import { folderProcedure, type OpenFolder } from '../open-folder.ts';
import { atIncrement, findField } from './frames.ts';
import { freshnessOf } from './freshness.ts';
import { positionOf, site } from './probe.ts';

type Reactions = ReactionBalance | { readonly lack: 'stale' | 'unreadDeck' | 'noField' | 'noCentre' };

/** Nodal vectors of one mesh, in the order of another that has the same ids. */
function reordered(vectors: Float64Array, from: Mesh, to: Mesh): Float64Array {
  if (from === to) return vectors;
  const index = IdIndex.of(from.nodeIds);
  return to.coordinates.map((_, k) => vectors[3 * index.get(to.nodeIds[Math.floor(k / 3)]) + (k % 3)]);
}

/** A refined run's model is made again, on the nodes where that run put them. */
function solvedModel(folder: OpenFolder, model: Model): { mesh: Mesh; model: Model } {
  const levels = (readRefinementSummary(folder.meshFolder)?.levels.length ?? 1) - 1;
  if (levels === 0) return { mesh: folder.mesh, model };
  const fine = folder.resultMesh;
  const refinements: Refinement[] = [];
  while (refinements.length < levels) {
    const refinement = refineUniformly(refinements.at(-1)?.mesh ?? folder.mesh);
    const coordinates = reordered(fine.coordinates, fine, refinement.mesh);
    refinements.push({ ...refinement, mesh: { ...refinement.mesh, coordinates } });
  }
  return refineModel(model, refinements, new Reporter());
}

export const reactions = folderProcedure(
  atIncrement.extend({ about: site }),
  ({ increment, about }, { folder }): Reactions => {
    if (freshnessOf(folder).state !== 'current') return { lack: 'stale' };
    const given = folder.document.reading.model;
    if (!given) return { lack: 'unreadDeck' };
    const field = findField(folder, increment, 'REACTION_FORCE');
    if (!field) return { lack: 'noField' };
    const centre = positionOf(folder.resultMesh, about);
    if (!centre) return { lack: 'noCentre' };
    const { mesh, model } = solvedModel(folder, given);
    const internalForce = reordered(field.values, folder.resultMesh, mesh);
    const balance = resultOrFault(() => reactionBalance(mesh, model, internalForce, increment, centre));
    return balance instanceof UserError ? { lack: 'unreadDeck' } : balance;
  },
);
