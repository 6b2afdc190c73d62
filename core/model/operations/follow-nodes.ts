import { cornerInterpolation } from '../../mesh/corner-interpolation.ts';
import { indexOfId, isId, nodesOf } from '../../mesh/groups.ts';
import { elementCount, type Mesh, nodeCount, shapeOf } from '../../mesh/mesh.ts';
import type { RenumberedMesh } from '../../mesh/operations/renumber.ts';
import { listAt } from '../../support/arrays.ts';
import type { Place } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { Condition } from '../conditions/condition.ts';
import { describeCondition } from '../conditions/registry.ts';
import type { Model } from '../model.ts';
import {
  addedTemperatures,
  type NodeDescent,
  refineInitialTemperatures,
} from '../refinement/temperatures.ts';
import { rewriteEquations } from './rewrite-equations.ts';

/** A concentrated load acts on every node of its group, so it is spread again when their number changes. */
function keepTotal(force: Condition, before: Mesh, after: Mesh, reporter: Reporter): Condition {
  const { target, place, values } = force;
  const oldCount = nodesOf(before, target, place).length;
  const newCount = nodesOf(after, target, place).length;
  if (newCount === oldCount || newCount === 0) return force;
  reporter.warn(
    t`${target} has ${newCount} nodes instead of ${oldCount}; its concentrated load keeps its total and is spread evenly, which changes the stresses nearby`,
    place,
  );
  return { ...force, values: { ...values, value: (values.value * oldCount) / newCount } };
}

/** A force on a mid-side node that goes is shared by the ends of its edge, which keeps its total and its moment. */
function offRemovedNodes(conditions: readonly Condition[], before: Mesh, nodeMap: Int32Array): Condition[] {
  const ends = cornerInterpolation(before)?.parents;
  return conditions.flatMap((condition) => {
    const { kind, target, values, place } = condition;
    if (kind !== 'force' || !ends) return [condition];
    const nodes = nodesOf(before, target, place);
    if (nodes.some((node) => nodeMap[node] >= 0)) return [condition];
    return [...nodes].flatMap((node) =>
      Array.from(listAt(ends, node), (end) => ({
        ...condition,
        target: String(before.nodeIds[end]),
        values: { ...values, value: values.value / listAt(ends, node).length },
      })),
    );
  });
}

/** A new middle node takes the mean of the corners around it. */
function toMiddleNodes(coarse: Mesh, fine: Mesh): NodeDescent {
  const field = (values: Float64Array): Float64Array => {
    const extended = new Float64Array(nodeCount(fine));
    extended.set(values);
    for (let element = 0; element < elementCount(fine); element++) {
      const nodes = listAt(fine.elementNodes, element);
      shapeOf(fine, element).nodeCorners.forEach((corners, local) => {
        if (nodes[local] < values.length) return;
        extended[nodes[local]] = corners.reduce(
          (sum, corner) => sum + values[nodes[corner]] / corners.length,
          0,
        );
      });
    }
    return extended;
  };
  return { coarse, fine, field, target: (node) => String(fine.nodeIds[node]) };
}

/** The model for a mesh whose nodes were merged, removed or added to. */
export function followNodes(
  model: Model,
  before: Mesh,
  { mesh, nodeMap }: RenumberedMesh,
  reporter: Reporter,
): Model {
  const lost: { target: string; place?: Place }[] = [];
  const follow = <Row extends { target: string; place?: Place }>(row: Row): Row[] => {
    if (isId(row.target)) {
      const node = nodeMap[indexOfId(before.nodeIds, Number(row.target))];
      if (node >= 0) return [{ ...row, target: String(mesh.nodeIds[node]) }];
    } else if (nodesOf(mesh, row.target, row.place).length > 0 || nodesOf(before, row.target).length === 0) {
      return [row];
    }
    lost.push(row);
    return [];
  };
  const conditions = offRemovedNodes(model.conditions, before, nodeMap)
    .flatMap((condition) =>
      describeCondition(condition.kind).target === 'node' ? follow(condition) : [condition],
    )
    .map((condition) =>
      condition.kind === 'force' && !isId(condition.target)
        ? keepTotal(condition, before, mesh, reporter)
        : condition,
    );
  const initialTemperatures = model.initialTemperatures.flatMap(follow);
  const equations = rewriteEquations(model.equations, (terms) =>
    terms.every(({ node }) => nodeMap[node] >= 0)
      ? terms.map((term) => ({ ...term, node: nodeMap[term.node] }))
      : undefined,
  );

  if (lost.length > 0) {
    const [{ target, place }] = lost;
    reporter.warn(
      t`the support, load or temperature on ${target} is left out, since its nodes are gone (${lost.length} in all)`,
      place,
    );
  }
  const dropped = model.equations.constants.length - equations.constants.length;
  if (dropped > 0)
    reporter.warn(t`equations whose nodes are gone or merged are left out (${dropped} in all)`);
  if (nodeCount(mesh) <= nodeCount(before)) return { ...model, conditions, initialTemperatures, equations };

  if (conditions.some(({ kind, target }) => (kind === 'displacement' || kind === 'force') && isId(target)))
    reporter.warn(t`supports and loads that name single nodes do not reach the new nodes between them`);
  if (equations.constants.length > 0) reporter.warn(t`the equations do not tie the new middle nodes`);
  const descent = toMiddleNodes(before, mesh);
  return {
    ...model,
    conditions: [...conditions, ...addedTemperatures(descent, model)],
    initialTemperatures: refineInitialTemperatures(descent, model),
    equations,
  };
}
