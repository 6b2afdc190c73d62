import { forEachClosePair } from '../../geometry/close-pairs.ts';
import { sequence } from '../../support/arrays.ts';
import { DisjointSets } from '../../support/disjoint-sets.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { elementType } from '../element-types.ts';
import { elementCount, type Mesh, nodeCount } from '../mesh.ts';
import { type RenumberedMesh, replaceNodes } from './renumber.ts';

/** The default tolerance, as a share of the shortest edge. */
const RELATIVE_TOLERANCE = 1e-3;

/** Only nodes of the same role merge. The ends of springs and gaps coincide on purpose, and never do. */
const ORDINARY = 0;
const CARRIES_ROTATIONS = 1;
const KEPT_APART = 2;

function spansGap(code: number): boolean {
  const { family } = elementType(code);
  return family === 'connector' || family === 'interface';
}

function rolesOfNodes(mesh: Mesh): Uint8Array {
  const { offsets, items } = mesh.elementNodes;
  const roles = new Uint8Array(nodeCount(mesh)).fill(ORDINARY);
  mesh.elementTypes.forEach((code, element) => {
    const role = spansGap(code) ? KEPT_APART : CARRIES_ROTATIONS;
    const first = offsets[element] + (role === KEPT_APART ? 0 : elementType(code).shape.nodeCount);
    for (let k = first; k < offsets[element + 1]; k++) roles[items[k]] = Math.max(roles[items[k]], role);
  });
  return roles;
}

/** The shortest edge that has a length at all, and its element. */
function shortestEdge(mesh: Mesh): { length: number; element: number } {
  const { coordinates: x, elementNodes } = mesh;
  let least = Infinity;
  let owner = -1;
  for (let element = 0; element < elementCount(mesh); element++) {
    if (spansGap(mesh.elementTypes[element])) continue;
    const { edges } = elementType(mesh.elementTypes[element]).shape;
    const first = elementNodes.offsets[element];
    for (let edge = 0; edge < edges.length; edge++) {
      const a = 3 * elementNodes.items[first + edges[edge][0]];
      const b = 3 * elementNodes.items[first + edges[edge][1]];
      const squared = (x[a] - x[b]) ** 2 + (x[a + 1] - x[b + 1]) ** 2 + (x[a + 2] - x[b + 2]) ** 2;
      if (squared === 0 || squared >= least) continue;
      least = squared;
      owner = element;
    }
  }
  return { length: Math.sqrt(least), element: owner };
}

function refuseCollapse(mesh: Mesh, standIns: Int32Array, tolerance: number): void {
  const { offsets, items } = mesh.elementNodes;
  const lastElement = new Int32Array(standIns.length).fill(-1);
  const lastNode = new Int32Array(standIns.length);
  for (let element = 0; element < elementCount(mesh); element++) {
    for (let k = offsets[element]; k < offsets[element + 1]; k++) {
      const standIn = standIns[items[k]];
      if (lastElement[standIn] === element && lastNode[standIn] !== items[k]) {
        const [a, b, id] = [
          mesh.nodeIds[lastNode[standIn]],
          mesh.nodeIds[items[k]],
          mesh.elementIds[element],
        ];
        throw new UserError(
          t`merging within ${tolerance} would collapse element ${id}, by making one node of ${a} and ${b}`,
        );
      }
      lastElement[standIn] = element;
      lastNode[standIn] = items[k];
    }
  }
}

/** Makes one node of those that lie within a tolerance. The first of them keeps its id and its position. */
export function mergeNodes(mesh: Mesh, reporter: Reporter, given?: number): RenumberedMesh {
  const { length, element } = shortestEdge(mesh);
  const tolerance = given ?? (element < 0 ? 0 : Number((RELATIVE_TOLERANCE * length).toPrecision(2)));
  if (tolerance >= length) {
    const id = mesh.elementIds[element];
    throw new UserError(
      t`merging within ${tolerance} would collapse element ${id}, which has an edge of ${length.toPrecision(3)}`,
    );
  }
  const roles = rolesOfNodes(mesh);
  const sets = new DisjointSets(nodeCount(mesh));
  let keptApart = false;
  forEachClosePair(mesh.coordinates, tolerance, (a, b) => {
    if (roles[a] === KEPT_APART || roles[b] === KEPT_APART) keptApart = true;
    else if (roles[a] === roles[b]) sets.join(a, b);
  });
  const standIns = sequence(nodeCount(mesh)).map((node) => sets.find(node));
  refuseCollapse(mesh, standIns, tolerance);
  const merged = replaceNodes(mesh, standIns);
  reporter.info(t`Nodes merged away within ${tolerance}: ${nodeCount(mesh) - nodeCount(merged.mesh)}.`);
  if (keptApart) reporter.warn(t`the nodes of connectors and interface elements are not merged`);
  return merged;
}
