// The mesh operations and refinement as changes of a document.
import { compose } from '../../geometry/affine-map.ts';
import { elementCount, nodeCount } from '../../mesh/mesh.ts';
import { rowsInDeck, withTotalLoadRows } from '../../model/conditions/total-load.ts';
import { applyOperation, mapOfOperation, type Operation } from '../../model/operations/apply-operation.ts';
import { refineModel } from '../../model/refinement/refine-model.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { shapeOptionsFor } from '../node-mover.ts';
import { foldedElementFault, makeLevels } from '../refinement-levels.ts';
import { applyEdit } from './apply-edit.ts';
import { loadsInForce } from './condition-changes.ts';
import { followMesh, modelToChange } from './follow-mesh.ts';
import type { DocumentState } from './state.ts';

export interface MeshRefinement {
  readonly levels: number;
  readonly hexahedra: boolean;
  readonly smooth: boolean;
}

function told(state: DocumentState, reporter: Reporter): DocumentState {
  reporter.info(t`The mesh now has ${nodeCount(state.mesh)} nodes and ${elementCount(state.mesh)} elements.`);
  return state;
}

/** The CAD shape goes where the mesh goes. */
function followShape(state: DocumentState, operation: Operation, reporter: Reporter): DocumentState {
  const { cad, cadPlacement } = state.project;
  if (cad === undefined || !['scale', 'rotate', 'move'].includes(operation.kind)) return state;
  if (!cadPlacement) {
    reporter.warn(
      t`${cad} does not move with the mesh; refinement needs a CAD file that lies where the mesh does`,
    );
    return state;
  }
  const changes = { cadPlacement: compose(cadPlacement, mapOfOperation(operation)) };
  return applyEdit(state, { kind: 'changeProject', changes }, reporter);
}

export function operateOnMesh(state: DocumentState, operation: Operation, reporter: Reporter): DocumentState {
  const before = modelToChange(state, reporter);
  // Rows on single nodes cannot follow nodes that come and go, so those of a total load are made anew.
  const totals = ['merge', 'order'].includes(operation.kind) ? loadsInForce(state) : [];
  const totalRows = new Set(totals.flatMap((load) => rowsInDeck(before.conditions, load)));
  const others = { ...before, conditions: before.conditions.filter((row) => !totalRows.has(row)) };
  const { mesh, model = others } = applyOperation({ mesh: state.mesh, model: others }, operation, reporter);
  const conditions = withTotalLoadRows(mesh, model.conditions, totals);
  const changed = followMesh(state, before, { mesh, model: { ...model, conditions } }, reporter);
  return told(followShape(changed, operation, reporter), reporter);
}

/** New nodes go onto the folder's CAD shape, if it has one. */
export async function refineOwnMesh(
  state: DocumentState,
  { levels, hexahedra, smooth }: MeshRefinement,
  reporter: Reporter,
): Promise<DocumentState> {
  if (levels === 0 && !hexahedra) throw new UserError(t`give a level of refinement, or split into hexahedra`);
  const options = { levels, hexahedra, ...shapeOptionsFor({ smooth }, state) };
  const refinements = await makeLevels(state.mesh, options, 'mesh', reporter);
  const fault = foldedElementFault(refinements);
  if (fault) reporter.warn(fault.reason);
  const before = modelToChange(state, reporter);
  return told(followMesh(state, before, refineModel(before, refinements, reporter), reporter), reporter);
}
