// Flaws of a mesh that the solver takes without complaint, and that make its answer wrong.
import { elementType } from '../mesh/element-types.ts';
import { elementCount, type Mesh, nodeCount, shapeOf } from '../mesh/mesh.ts';
import { EdgeTable } from '../mesh/operations/edge-table.ts';
import type { Equations } from '../model/model.ts';
import { groupByKey, listAt } from '../support/arrays.ts';
import { t } from '../support/i18n.ts';
import type { Reporter } from '../support/reporter.ts';

/** Mid-side nodes on an edge that a linear element has too, unless an equation ties them. */
function hangingNodes(mesh: Mesh, equations: Equations): number[] {
  const shapes = Array.from(new Set(mesh.elementTypes), (code) => elementType(code).shape);
  if (new Set(shapes.map((shape) => shape.linear === shape)).size < 2) return [];
  const { offsets, items } = mesh.elementNodes;
  const edges = new EdgeTable(nodeCount(mesh));
  const tied = new Set(equations.nodes);
  const hanging = new Set<number>();
  // Edges are numbered as they are met, so those of linear elements come first.
  let lastLinear = -1;
  for (const linear of [true, false]) {
    for (let element = 0; element < elementCount(mesh); element++) {
      const shape = shapeOf(mesh, element);
      if ((shape.linear === shape) !== linear) continue;
      const first = offsets[element];
      for (const [start, end, middle] of shape.edges) {
        const edge = edges.numberOf(items[first + start], items[first + end]);
        if (linear) lastLinear = Math.max(lastLinear, edge);
        else if (edge <= lastLinear && !tied.has(items[first + middle])) hanging.add(items[first + middle]);
      }
    }
  }
  return [...hanging];
}

/** Each element that has the nodes of an earlier one, in whatever order, after that one. */
function doubledElements(mesh: Mesh): [number, number][] {
  const { offsets, items } = mesh.elementNodes;
  const lowest = new Int32Array(elementCount(mesh)).fill(nodeCount(mesh));
  const sums = new Int32Array(elementCount(mesh));
  for (let element = 0; element < lowest.length; element++) {
    for (let k = offsets[element]; k < offsets[element + 1]; k++) {
      lowest[element] = Math.min(lowest[element], items[k]);
      sums[element] += items[k];
    }
  }
  const nodesOf = (element: number): string => listAt(mesh.elementNodes, element).toSorted().join();
  const buckets = groupByKey(lowest, nodeCount(mesh));
  const pairs: [number, number][] = [];
  for (let k = 0; k < buckets.items.length; k++) {
    const later = buckets.items[k];
    for (let j = buckets.offsets[lowest[later]]; j < k; j++) {
      const earlier = buckets.items[j];
      if (sums[earlier] !== sums[later] || nodesOf(earlier) !== nodesOf(later)) continue;
      pairs.push([earlier, later]);
      break;
    }
  }
  return pairs;
}

export function warnOfMeshFlaws(mesh: Mesh, equations: Equations, reporter: Reporter): void {
  const hanging = hangingNodes(mesh, equations);
  if (hanging.length > 0)
    reporter.warn(
      t`linear and quadratic elements meet, so mid-side node ${mesh.nodeIds[hanging[0]]} is joined on one side only (${hanging.length} in all), and the stresses there are wrong; kumiki convert --order 2 mends it`,
    );
  const doubled = doubledElements(mesh);
  if (doubled.length > 0) {
    const [first, second] = doubled[0].map((element) => mesh.elementIds[element]);
    reporter.warn(
      t`elements ${first} and ${second} have the same nodes, so their stiffness and weight count twice (${doubled.length} in all)`,
    );
  }
}
