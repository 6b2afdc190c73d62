import { groupByKey, sequence } from '../../support/arrays.ts';
import { seededRandom } from '../../support/random.ts';
import { degree, type Graph, subgraph, vertexCount } from '../sparse/graph.ts';
import { SEPARATOR, SeparatorFinder } from './separator.ts';

const LEAF_SIZE = 6;

/**
 * Whether `big` is joined to every neighbour of `vertex`, which are marked with it. Eliminating the vertex
 * just before `big` then causes no fill that `big` would not.
 */
function covers(graph: Graph, big: number, marks: Int32Array, vertex: number): boolean {
  let spare = degree(graph, big) - degree(graph, vertex);
  for (let k = graph.offsets[big]; k < graph.offsets[big + 1]; k++) {
    if (marks[graph.items[k]] !== vertex && --spare < 0) return false;
  }
  return true;
}

/**
 * For each vertex, up to two neighbours that cover it and are not covered themselves. A mid-side node is covered
 * by the two ends of its edge, so a quadratic mesh is dissected as a linear one, at an eighth of the cost.
 */
function findCovers(graph: Graph): Int32Array {
  const size = vertexCount(graph);
  const coveredBy = new Int32Array(2 * size).fill(-1);
  const marks = new Int32Array(size).fill(-1);
  const isRoot = new Uint8Array(size);
  const degrees = sequence(size).map((vertex) => degree(graph, vertex));
  const byDegree = groupByKey(degrees, size).items;
  for (const vertex of byDegree.reverse()) {
    const [first, end] = [graph.offsets[vertex], graph.offsets[vertex + 1]];
    marks[vertex] = vertex;
    for (let k = first; k < end; k++) marks[graph.items[k]] = vertex;
    let found = 0;
    for (let k = first; k < end && found < 2; k++) {
      const other = graph.items[k];
      if (isRoot[other] && covers(graph, other, marks, vertex)) coveredBy[2 * vertex + found++] = other;
    }
    isRoot[vertex] = found === 0 ? 1 : 0;
  }
  return coveredBy;
}

/** Reorders `vertices` in place: one side, the other side, then the separator, and each side likewise. */
function dissect(graph: Graph, vertices: Int32Array, local: Int32Array, finder: SeparatorFinder): void {
  if (vertices.length <= LEAF_SIZE) return;
  const part = subgraph(graph, vertices, local);
  const sides = finder.find({
    ...part,
    vertexWeights: new Int32Array(vertices.length).fill(1),
    edgeWeights: new Int32Array(part.items.length).fill(1),
  });
  const before = vertices.slice();
  const ends = [0, 0, 0];
  for (let side = 0, count = 0; side <= SEPARATOR; side++) {
    for (let k = 0; k < before.length; k++) if (sides[k] === side) vertices[count++] = before[k];
    ends[side] = count;
  }
  // A side that holds everything was not divided.
  if (ends[0] < vertices.length) dissect(graph, vertices.subarray(0, ends[0]), local, finder);
  if (ends[1] - ends[0] < vertices.length) dissect(graph, vertices.subarray(ends[0], ends[1]), local, finder);
}

/** A fill-reducing order of elimination, by multilevel nested dissection. */
export function nestedDissection(graph: Graph): Int32Array {
  const size = vertexCount(graph);
  const coveredBy = findCovers(graph);
  const roots = sequence(size).filter((vertex) => coveredBy[2 * vertex] < 0);
  const rank = new Int32Array(size).fill(-1);
  dissect(graph, roots, rank, new SeparatorFinder(roots.length, seededRandom()));
  roots.forEach((root, k) => (rank[root] = k));

  // Each root takes an odd slot, and the vertices that it is the first to cover take the slot before.
  const slots = rank.map((own, vertex) => {
    if (own >= 0) return 2 * own + 1;
    const [first, second] = [coveredBy[2 * vertex], coveredBy[2 * vertex + 1]];
    return 2 * (second < 0 ? rank[first] : Math.min(rank[first], rank[second]));
  });
  return groupByKey(slots, 2 * roots.length).items;
}
