// `!CLOAD` puts its value on every node of its target, so its total would grow with the target.
import { nodesOf } from '../../mesh/groups.ts';
import { type Mesh, shapeOf } from '../../mesh/mesh.ts';
import { coveredParts } from '../../mesh/refinement/cover.ts';
import { regionsOf } from '../../mesh/refinement/cover-regions.ts';
import { coverOfGroup } from '../../mesh/refinement/follow-groups.ts';
import { nodesOfPart, partAt } from '../../mesh/refinement/parts.ts';
import { surfaceTopology } from '../../mesh/refinement/surface-topology.ts';
import { listAt } from '../../support/arrays.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { Condition } from '../conditions/condition.ts';
import { force } from '../conditions/force.ts';
import type { Model } from '../model.ts';
import { actingTogether, type Descent } from './descent.ts';
import { consistentForces, type NodalForces } from './traction.ts';

/** How far forces may lie from those of a traction, as a share of the largest, and still stand for it. */
const CONSISTENT = 0.01;
/** Forces below this share of the largest are rounding: the corners of quadratic triangles carry none. */
const NEGLIGIBLE = 1e-13;

interface Region {
  readonly parts: readonly number[];
  readonly nodes: readonly number[];
  /** Undefined where faces and edges are mixed: no one traction acts on both. */
  readonly dimension?: number;
}

function connectedRegions(mesh: Mesh, cover: Int32Array): Region[] {
  return regionsOf(cover, (key) => nodesOfPart(mesh, key)).map((parts) => {
    const [dimension, ...others] = new Set(parts.map((key) => partAt(mesh, key).shape.dimension));
    const nodes = [...new Set(parts.flatMap((key) => nodesOfPart(mesh, key)))];
    return { parts, nodes, dimension: others.length === 0 ? dimension : undefined };
  });
}

function largestOf(forces: NodalForces): number {
  return [...forces.values()].reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
}

function rowsOf(descent: Descent, like: Condition, forces: NodalForces): Condition[] {
  const least = NEGLIGIBLE * largestOf(forces);
  return [...forces]
    .filter(([, value]) => Math.abs(value) > least)
    .map(([node, value]) => ({ ...like, target: descent.target(node), values: { ...like.values, value } }));
}

function spread(descent: Descent, like: Condition, { parts }: Region, forces: NodalForces): Condition[] {
  return rowsOf(descent, like, consistentForces(descent.fine, descent.parts(parts), forces));
}

function rounded(value: number): number {
  return Number(value.toPrecision(6));
}

function refineGroupRow(descent: Descent, row: Condition, reporter: Reporter): Condition[] {
  const { target, values } = row;
  const nodes = nodesOf(descent.coarse, target);
  const forcesOn = (own: Iterable<number>): NodalForces =>
    new Map([...own].map((node) => [node, values.value]));
  const regions = connectedRegions(descent.coarse, coverOfGroup(descent.coarse, nodes, target));
  const covered = regions.reduce((count, region) => count + (region.dimension ? region.nodes.length : 0), 0);
  if (covered < nodes.length) {
    reporter.info(
      t`!CLOAD on ${target}, direction ${values.dof}, stays on its ${nodes.length} nodes: they are not whole faces or whole edges`,
    );
    return regions.length === 0 ? [row] : rowsOf(descent, row, forcesOn(nodes));
  }
  const total = rounded(nodes.length * values.value);
  reporter.info(
    t`!CLOAD on ${target}, direction ${values.dof}, is spread over all that the group covers, with the same total of ${total}`,
  );
  return regions.flatMap((region) => spread(descent, row, region, forcesOn(region.nodes)));
}

/** The nodes, with the ends of the edges that they are in the middle of: a list may leave out its zeros. */
function withEdgeEnds(mesh: Mesh, nodes: Iterable<number>): Int32Array {
  const { elementsAt } = surfaceTopology(mesh);
  const all = new Set<number>();
  for (const node of nodes) {
    for (const element of listAt(elementsAt, node).subarray(0, 1)) {
      const own = listAt(mesh.elementNodes, element);
      for (const corner of shapeOf(mesh, element).nodeCorners[own.indexOf(node)]) all.add(own[corner]);
    }
    all.add(node);
  }
  return Int32Array.from(all).sort();
}

function isConsistent(mesh: Mesh, { parts, nodes, dimension }: Region, forces: NodalForces): boolean {
  if (dimension === undefined) return false;
  // Any forces on so few nodes are those of some linear traction, so that would prove nothing.
  const expected = consistentForces(mesh, parts, forces, nodes.length > dimension + 1);
  const tolerance = CONSISTENT * largestOf(forces);
  return [...forces].every(([node, value]) => Math.abs(value - (expected.get(node) ?? 0)) <= tolerance);
}

interface Sorted {
  readonly spread: readonly Condition[];
  readonly left: readonly Condition[];
}

/** Spreads those of these rows, on one node each and in one direction, that are a traction's consistent forces. */
function spreadConsistentRows(descent: Descent, rows: readonly Condition[]): Sorted {
  const { coarse } = descent;
  const nodeOf = ({ target }: Condition): number => nodesOf(coarse, target)[0];
  const given = new Map<number, number>();
  for (const row of rows) given.set(nodeOf(row), (given.get(nodeOf(row)) ?? 0) + row.values.value);
  if (given.size < 2) return { spread: [], left: rows };
  const taken = new Set<number>();
  const regions = connectedRegions(coarse, coveredParts(coarse, withEdgeEnds(coarse, given.keys())));
  const added = regions.flatMap((region) => {
    const forces = new Map(region.nodes.map((node) => [node, given.get(node) ?? 0]));
    if (!isConsistent(coarse, region, forces)) return [];
    for (const node of region.nodes) taken.add(node);
    return spread(descent, rows[0], region, forces);
  });
  return { spread: added, left: rows.filter((row) => !taken.has(nodeOf(row))) };
}

/** For each row, which run of adjacent lines it stands in. */
function runsOfLines(rows: readonly Condition[]): Map<Condition, number> {
  let run = 0;
  const follows = (k: number): boolean => k > 0 && rows[k].place?.line === (rows[k - 1].place?.line ?? 0) + 1;
  return new Map(rows.map((row, k) => [row, follows(k) ? run : ++run]));
}

function refineNodeRows(descent: Descent, rows: readonly Condition[], reporter: Reporter): Condition[] {
  const runOf = runsOfLines(rows);
  return [...Map.groupBy(rows, ({ values }) => values.dof)].flatMap(([dof, own]) => {
    // Rows that are a whole load by themselves keep their GRPID, by which a total load knows them.
    const apart = [...Map.groupBy(own, ({ groupId }) => groupId).values()].map((ofOne) => {
      const sorted = ofOne.length < own.length ? spreadConsistentRows(descent, ofOne) : undefined;
      return sorted?.left.length === 0 ? sorted : { spread: [], left: ofOne };
    });
    const whole = spreadConsistentRows(
      descent,
      apart.flatMap(({ left }) => left),
    );
    // The loads of two faces that touch add up to no one traction, but each stands in a block of its own.
    const blocks = [...Map.groupBy(whole.left, (row) => runOf.get(row)).values()].map((block) =>
      spreadConsistentRows(descent, block),
    );
    const left = blocks.flatMap((block) => block.left);
    if (left.length < own.length)
      reporter.info(
        t`${own.length - left.length} rows of !CLOAD on single nodes, direction ${dof}, stand for a load on whole faces or edges, and are spread with the same total`,
      );
    if (left.length > 0)
      reporter.info(t`${left.length} rows of !CLOAD on single nodes, direction ${dof}, stay on their nodes`);
    return [...[...apart, whole, ...blocks].flatMap((sorted) => sorted.spread), ...left];
  });
}

/** The rows that replace the model's concentrated loads. */
export function refineForces(
  descent: Descent,
  { conditions, steps }: Model,
  reporter: Reporter,
): Condition[] {
  const isOnGroup = ({ target, place }: Condition): boolean =>
    nodesOf(descent.coarse, target, place).length !== 1;
  return actingTogether(conditions, force.kind, steps).flatMap((rows) => [
    ...rows
      .filter(isOnGroup)
      .flatMap((row) => (row.values.value === 0 ? [row] : refineGroupRow(descent, row, reporter))),
    ...refineNodeRows(
      descent,
      rows.filter((row) => !isOnGroup(row)),
      reporter,
    ),
  ]);
}
