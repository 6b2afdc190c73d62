import { type AffineMap, IDENTITY, rotation, scaling, translation } from '../../geometry/affine-map.ts';
import { mergeNodes } from '../../mesh/operations/merge.ts';
import { changeOrder } from '../../mesh/operations/order.ts';
import type { RenumberedMesh } from '../../mesh/operations/renumber.ts';
import { repairOrientation } from '../../mesh/operations/repair.ts';
import { transformMesh } from '../../mesh/operations/transform.ts';
import { UserError } from '../../support/errors.ts';
import { t, translate } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { faultOfValue, type Values } from '../field.ts';
import { followFlips, warnOfReversedPressures } from './follow-flips.ts';
import { followMap, vectorOf } from './follow-map.ts';
import { followNodes } from './follow-nodes.ts';
import { joinModels, type MeshAndModel } from './join-models.ts';
import { describeOperation, type OperationKind } from './registry.ts';

export interface Operation {
  readonly kind: OperationKind;
  /** By the keys of its description's fields. */
  readonly values: Values;
  readonly secondMesh?: MeshAndModel;
}

/** The operation's values, checked, with those that were left out filled in. */
export function checkedValues({ kind, values }: Operation): Values {
  const { fields, optional = [], fault } = describeOperation(kind);
  const checked: Record<string, number> = {};
  for (const field of fields) {
    const value = Object.hasOwn(values, field.key) ? values[field.key] : field.fallback;
    if (value === undefined && optional.includes(field.key)) continue;
    if (value === undefined) throw new UserError(t`${translate(field.label)} must be given`);
    const reason = faultOfValue(field, value);
    if (reason) throw new UserError(reason);
    checked[field.key] = value;
  }
  const reason = fault?.(checked);
  if (reason) throw new UserError(reason);
  return checked;
}

/** Where an operation takes the points of a mesh. */
export function mapOfOperation(operation: Operation): AffineMap {
  const values = checkedValues(operation);
  if (operation.kind === 'scale') return scaling(vectorOf(values, 'factor'));
  if (operation.kind === 'move') return translation(vectorOf(values, 'offset'));
  if (operation.kind !== 'rotate') return IDENTITY;
  return rotation(vectorOf(values, 'axis'), values.degrees, vectorOf(values, 'point'));
}

/** Changes a mesh. A model that comes with it keeps its meaning; where it cannot, that is warned of. */
export function applyOperation(
  { mesh, model }: MeshAndModel,
  operation: Operation,
  reporter: Reporter,
): MeshAndModel {
  const values = checkedValues(operation);
  const withNodes = (changed: RenumberedMesh): MeshAndModel => ({
    mesh: changed.mesh,
    model: model && followNodes(model, mesh, changed, reporter),
  });
  switch (operation.kind) {
    case 'scale':
    case 'rotate':
    case 'move': {
      const map = mapOfOperation(operation);
      const moved = transformMesh(mesh, map, reporter);
      return model ? followFlips(followMap(model, map, reporter), moved) : { mesh: moved.mesh };
    }
    case 'repair': {
      const repaired = repairOrientation(mesh, reporter);
      if (!model) return { mesh: repaired.mesh };
      warnOfReversedPressures(model, repaired, reporter);
      return followFlips(model, repaired);
    }
    case 'merge':
      return withNodes(mergeNodes(mesh, reporter, values.tolerance));
    case 'order':
      return withNodes(changeOrder(mesh, values.order === 1 ? 1 : 2, reporter));
    case 'join':
      if (!operation.secondMesh) throw new UserError(t`there is no second mesh to join`);
      return joinModels({ mesh, model }, operation.secondMesh, reporter);
  }
}
