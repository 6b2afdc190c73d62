// A concentrated load that is given as a total. FrontISTR knows only forces per node, so rows are made from it.
import { facesOf, nodesOf, sameName } from '../../mesh/groups.ts';
import { elementType } from '../../mesh/element-types.ts';
import { elementOfKey, faceOfKey, type Mesh } from '../../mesh/mesh.ts';
import { coveredParts } from '../../mesh/refinement/cover.ts';
import { nodesOfPart, partAt, partKey, wholePart } from '../../mesh/refinement/parts.ts';
import { resultOrFault, UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { consistentForces } from '../refinement/traction.ts';
import type { Condition } from './condition.ts';
import { force } from './force.ts';
import { rowsOfTotalLoad, type TotalLoad } from './sharing.ts';

const DIGITS = 13;
/** Forces below this share of the total are rounding: the corners of quadratic triangles carry none. */
const NEGLIGIBLE = 1e-14;
/** Rows within this share of the largest are the same; a unit conversion rounds them a little. */
const SAME = 1e-8;

function partsOfSurface(mesh: Mesh, target: string): number[] {
  const parts = Array.from(facesOf(mesh, target), (key) => {
    const element = elementOfKey(key);
    const { family, shape } = elementType(mesh.elementTypes[element]);
    return partKey(element, family === 'shell' ? wholePart(shape) : faceOfKey(key));
  });
  return [...new Set(parts)];
}

function partsOfNodes(mesh: Mesh, target: string): number[] {
  const nodes = nodesOf(mesh, target);
  const parts = [...coveredParts(mesh, nodes, { name: target, volumes: false })];
  const dimensions = new Set(parts.map((key) => partAt(mesh, key).shape.dimension));
  const covered = new Set(parts.flatMap((key) => nodesOfPart(mesh, key)));
  if (dimensions.size !== 1 || dimensions.has(3) || covered.size !== nodes.length)
    throw new UserError(
      t`a total load cannot be spread over ${target}: its nodes are neither whole faces nor whole edges`,
    );
  return parts;
}

/** The `!CLOAD` rows that stand for a total load. */
export function spreadTotalLoad(mesh: Mesh, load: TotalLoad): Condition[] {
  const { sharing, dof, total, groupId, amplitude } = load;
  const row = (target: string, value: number): Condition => ({
    kind: force.kind,
    target,
    values: { dof, value: Number(value.toPrecision(DIGITS)) },
    groupId,
    amplitude,
  });
  if (sharing === 'equal') return [row(load.target, total / nodesOf(mesh, load.target).length)];
  const parts = (sharing === 'surface' ? partsOfSurface : partsOfNodes)(mesh, load.target);
  const [anyNode] = nodesOfPart(mesh, parts[0]);
  return [...consistentForces(mesh, parts, new Map([[anyNode, 1]]), false)]
    .filter(([, share]) => !(Math.abs(share) <= NEGLIGIBLE))
    .sort(([a], [b]) => a - b)
    .map(([node, share]) => row(String(mesh.nodeIds[node]), share * total));
}

/** Whether two lists of rows put the same forces on the same targets. */
export function sameForces(a: readonly Condition[], b: readonly Condition[]): boolean {
  const differences = new Map<string, number>();
  const add = ({ target, values, amplitude }: Condition, sign: number): void => {
    const key = [target, values.dof, amplitude].join().toUpperCase();
    differences.set(key, (differences.get(key) ?? 0) + sign * values.value);
  };
  for (const row of a) add(row, 1);
  for (const row of b) add(row, -1);
  const largest = a.reduce((most, { values }) => Math.max(most, Math.abs(values.value)), 0);
  return [...differences.values()].every((difference) => Math.abs(difference) <= SAME * largest);
}

export function rowsInDeck(conditions: readonly Condition[], load: TotalLoad): Condition[] {
  return rowsOfTotalLoad(conditions, load).map((index) => conditions[index]);
}

/** Whether the deck's rows are those that the total gives on this mesh. Where they are not, the rows hold. */
export function isInForce(mesh: Mesh, conditions: readonly Condition[], load: TotalLoad): boolean {
  const [expected, rows] = [resultOrFault(() => spreadTotalLoad(mesh, load)), rowsInDeck(conditions, load)];
  return !(expected instanceof UserError) && rows.length > 0 && sameForces(expected, rows);
}

/** Whether rows still add up to the total, in its direction, however they share it. */
export function carryTotal(mesh: Mesh, rows: readonly Condition[], load: TotalLoad): boolean {
  const sum = resultOrFault(() =>
    rows.reduce((so, { target, values }) => so + values.value * nodesOf(mesh, target).length, 0),
  );
  return (
    !(sum instanceof UserError) &&
    Math.abs(sum - load.total) <= SAME * Math.abs(load.total) &&
    rows.every(
      ({ values, amplitude = '' }) => values.dof === load.dof && sameName(amplitude, load.amplitude ?? ''),
    )
  );
}

/** The conditions of a changed mesh, with the rows of these loads made anew on it. */
export function withTotalLoadRows(
  mesh: Mesh,
  conditions: readonly Condition[],
  loads: readonly TotalLoad[],
): Condition[] {
  const old = new Set(loads.flatMap((load) => rowsOfTotalLoad(conditions, load)));
  return [
    ...conditions.filter((_, index) => !old.has(index)),
    ...loads.flatMap((load) => spreadTotalLoad(mesh, load)),
  ];
}
