import { nodesOf } from '../../mesh/groups.ts';
import { type Mesh, nodeCount } from '../../mesh/mesh.ts';
import type { Condition } from '../conditions/condition.ts';
import { temperature } from '../conditions/temperature.ts';
import type { InitialTemperature, Model } from '../model.ts';
import { actingTogether, type Descent } from './descent.ts';

type Row = InitialTemperature;
/** Any way to a mesh that has the same nodes first, and new ones between them. */
export type NodeDescent = Pick<Descent, 'coarse' | 'fine' | 'field' | 'target'>;

/** A later row overrides an earlier one, and the nodes that none names keep their value in `field`. */
function paint(mesh: Mesh, rows: readonly Row[], field: Float64Array): Float64Array {
  for (const { target, value, place } of rows)
    for (const node of nodesOf(mesh, target, place)) field[node] = value;
  return field;
}

/** Rows for the new nodes where `rows`, over `background`, would not give the coarse field's interpolant. */
function corrections(descent: NodeDescent, rows: readonly Row[], background: Float64Array): Row[] {
  const wanted = descent.field(paint(descent.coarse, rows, background.slice()));
  const given = paint(descent.fine, rows, descent.field(background));
  const added: Row[] = [];
  for (let node = background.length; node < wanted.length; node++)
    if (given[node] !== wanted[node]) added.push({ target: descent.target(node), value: wanted[node] });
  return added;
}

export function refineInitialTemperatures(descent: NodeDescent, { initialTemperatures: rows }: Model): Row[] {
  if (rows.length === 0) return [];
  return [...rows, ...corrections(descent, rows, new Float64Array(nodeCount(descent.coarse)))];
}

/** The rows to add after the model's own, so that its temperature loads are interpolated. */
export function addedTemperatures(descent: NodeDescent, model: Model): Condition[] {
  const { initialTemperatures, referenceTemperature } = model;
  const start = new Float64Array(nodeCount(descent.coarse));
  if (initialTemperatures.length === 0) start.fill(referenceTemperature);
  paint(descent.coarse, initialTemperatures, start);
  return actingTogether(model.conditions, temperature.kind, model.steps).flatMap((conditions) => {
    const rows = conditions.map(({ target, values, place }) => ({ target, value: values.value, place }));
    const last = conditions[conditions.length - 1];
    return corrections(descent, rows, start).map(({ target, value }) => ({
      ...last,
      target,
      values: { value },
    }));
  });
}
