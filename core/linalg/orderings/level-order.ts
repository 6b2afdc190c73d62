import { type Graph, vertexCount } from '../sparse/graph.ts';

/** Appends the vertices reached from a root to `order`, breadth first, marking them. Returns the new length. */
function search(
  graph: Graph,
  root: number,
  marks: Int32Array,
  mark: number,
  order: Int32Array,
  first: number,
): number {
  let end = first;
  order[end++] = root;
  marks[root] = mark;
  for (let next = first; next < end; next++) {
    for (let k = graph.offsets[order[next]]; k < graph.offsets[order[next] + 1]; k++) {
      const neighbour = graph.items[k];
      if (marks[neighbour] === mark) continue;
      marks[neighbour] = mark;
      order[end++] = neighbour;
    }
  }
  return end;
}

/**
 * The vertices by their distance from a far end of each component. Neighbours get close numbers, which suits the
 * cache, and a range of them has a short border, which suits the threads.
 */
export function levelOrder(graph: Graph): Int32Array {
  const order = new Int32Array(vertexCount(graph));
  const marks = new Int32Array(order.length);
  for (let vertex = 0, placed = 0; vertex < order.length; vertex++) {
    if (marks[vertex] !== 0) continue;
    const farthest = order[search(graph, vertex, marks, 1, order, placed) - 1];
    placed = search(graph, farthest, marks, 2, order, placed);
  }
  return order;
}
