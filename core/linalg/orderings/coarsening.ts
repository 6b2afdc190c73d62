import { type Graph, vertexCount } from '../sparse/graph.ts';

export interface WeightedGraph extends Graph {
  readonly vertexWeights: Int32Array;
  readonly edgeWeights: Int32Array;
}

export interface Coarsening {
  readonly coarse: WeightedGraph;
  /** The coarse vertex of each fine one. */
  readonly coarseOf: Int32Array;
}

/** Pairs each vertex, in random order, with its free neighbour over the heaviest edge, or with itself. */
function matchHeavyEdges(graph: WeightedGraph, maxWeight: number, random: () => number): Int32Array {
  const { offsets, items, vertexWeights, edgeWeights } = graph;
  const order = new Int32Array(vertexCount(graph));
  for (let k = 0; k < order.length; k++) {
    const other = Math.floor(random() * (k + 1));
    order[k] = order[other];
    order[other] = k;
  }
  const mates = new Int32Array(order.length).fill(-1);
  for (const vertex of order) {
    if (mates[vertex] >= 0) continue;
    let mate = vertex;
    for (let k = offsets[vertex], heaviest = 0; k < offsets[vertex + 1]; k++) {
      if (edgeWeights[k] <= heaviest || mates[items[k]] >= 0) continue;
      if (vertexWeights[vertex] + vertexWeights[items[k]] > maxWeight) continue;
      heaviest = edgeWeights[k];
      mate = items[k];
    }
    mates[vertex] = mate;
    mates[mate] = vertex;
  }
  return mates;
}

/** About halves a graph by heavy-edge matching. No coarse vertex gets heavier than `maxWeight`. */
export function coarsen(graph: WeightedGraph, maxWeight: number, random: () => number): Coarsening {
  const mates = matchHeavyEdges(graph, maxWeight, random);
  const coarseOf = new Int32Array(mates.length);
  let count = 0;
  for (let vertex = 0; vertex < mates.length; vertex++) {
    if (mates[vertex] >= vertex) coarseOf[vertex] = coarseOf[mates[vertex]] = count++;
  }
  const offsets = new Int32Array(count + 1);
  const items = new Int32Array(graph.offsets[mates.length]);
  const edgeWeights = new Int32Array(items.length);
  const vertexWeights = new Int32Array(count);
  const slotOf = new Int32Array(count).fill(-1);
  for (let vertex = 0, end = 0; vertex < mates.length; vertex++) {
    if (mates[vertex] < vertex) continue;
    const pair = coarseOf[vertex];
    for (let member = vertex; ; member = mates[vertex]) {
      vertexWeights[pair] += graph.vertexWeights[member];
      for (let k = graph.offsets[member]; k < graph.offsets[member + 1]; k++) {
        const neighbour = coarseOf[graph.items[k]];
        if (neighbour === pair) continue;
        if (slotOf[neighbour] < offsets[pair]) items[(slotOf[neighbour] = end++)] = neighbour;
        edgeWeights[slotOf[neighbour]] += graph.edgeWeights[k];
      }
      if (member === mates[vertex]) break;
    }
    offsets[pair + 1] = end;
  }
  return { coarse: { offsets, items, vertexWeights, edgeWeights }, coarseOf };
}
