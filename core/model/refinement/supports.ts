// A face may be held node by node, or by several groups, none of which covers it alone.
import { nodesOf } from '../../mesh/groups.ts';
import { type Mesh, nodeCount } from '../../mesh/mesh.ts';
import { coveredParts } from '../../mesh/refinement/cover.ts';
import { coverOfGroup } from '../../mesh/refinement/follow-groups.ts';
import { markNodes, nodesOfPart, partAt } from '../../mesh/refinement/parts.ts';
import { cornersOfPart, surfaceTopology } from '../../mesh/refinement/surface-topology.ts';
import { sequence } from '../../support/arrays.ts';
import type { Condition } from '../conditions/condition.ts';
import { displacement } from '../conditions/displacement.ts';
import type { Model } from '../model.ts';
import { actingTogether, type Descent } from './descent.ts';

const DIRECTIONS = [1, 2, 3, 4, 5, 6];

/** The prescribed value at each node, and NaN at the free ones. */
function heldValues(mesh: Mesh, rows: readonly Condition[]): Float64Array {
  const held = new Float64Array(nodeCount(mesh)).fill(NaN);
  for (const { target, values, place } of rows)
    for (const node of nodesOf(mesh, target, place)) held[node] = values.value;
  return held;
}

function dimensionOf(mesh: Mesh, key: number): number {
  return partAt(mesh, key).shape.dimension;
}

/** What the rows cover one by one. Single nodes at two values, such as a grip and a pull, count as two groups. */
function ownParts(mesh: Mesh, rows: readonly Condition[], held: Float64Array): number[] {
  const targets = rows.map(({ target }) => ({ target, nodes: nodesOf(mesh, target) }));
  const covers = targets.map(({ target, nodes }) => [...coverOfGroup(mesh, nodes, target)]);
  const singles = new Set(targets.flatMap(({ nodes }) => (nodes.length === 1 ? nodes[0] : [])));
  const byValue = Map.groupBy(singles, (node) => held[node]);
  if (byValue.size > 2) return covers.flat();
  const classes = [...byValue.values()].map((nodes) => [
    ...coveredParts(mesh, Int32Array.from(nodes).sort()),
  ]);
  const areFaces = classes.every((parts) => parts.some((key) => dimensionOf(mesh, key) > 1));
  return [...covers, ...(areFaces ? classes : [])].flat();
}

/** What the rows cover together. A narrow face that only lies between held ones is not among it. */
function jointParts(mesh: Mesh, rows: readonly Condition[], held: Float64Array): number[] {
  const { patchOf, onSkin, onFeature } = surfaceTopology(mesh);
  const nodes = sequence(held.length).filter((node) => !Number.isNaN(held[node]));
  const own = ownParts(mesh, rows, held);
  const explained = new Uint8Array(held.length);
  markNodes(mesh, own, explained);
  const volumes = own.some((key) => dimensionOf(mesh, key) === 3) || nodes.some((node) => !onSkin[node]);
  const ownPatches = new Set(own.map((key) => patchOf.get(key)));
  const isBetween = (key: number): boolean =>
    dimensionOf(mesh, key) === 2 &&
    !(patchOf.has(key) && ownPatches.has(patchOf.get(key))) &&
    nodesOfPart(mesh, key).every((node) => explained[node]) &&
    cornersOfPart(mesh, key).every((node) => (patchOf.has(key) ? onFeature : onSkin)[node]);
  return [...own, ...coveredParts(mesh, nodes, { volumes }).filter((key) => !isBetween(key))];
}

function addedInDirection(descent: Descent, rows: readonly Condition[], dof: number): Condition[] {
  const { coarse, fine } = descent;
  const held = heldValues(coarse, rows);
  const covered = new Uint8Array(nodeCount(fine));
  markNodes(fine, descent.parts(jointParts(coarse, rows, held)), covered);
  const wanted = descent.field(held);
  const given = heldValues(fine, rows);
  const last = rows[rows.length - 1];
  const added: Condition[] = [];
  for (let node = held.length; node < covered.length; node++) {
    if (!covered[node] || !Number.isNaN(given[node]) || Number.isNaN(wanted[node])) continue;
    const values = { firstDof: dof, lastDof: dof, value: wanted[node] };
    added.push({ ...last, target: descent.target(node), values });
  }
  return added;
}

/** The rows to add after the model's own, for the new nodes that are held but that no one group has gained. */
export function addedSupports(descent: Descent, { conditions, steps }: Model): Condition[] {
  return actingTogether(conditions, displacement.kind, steps).flatMap((together) =>
    DIRECTIONS.flatMap((dof) => {
      const rows = together.filter(({ values }) => values.firstDof <= dof && dof <= values.lastDof);
      return rows.length > 1 ? addedInDirection(descent, rows, dof) : [];
    }),
  );
}
