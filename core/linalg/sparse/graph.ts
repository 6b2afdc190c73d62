import { accumulate, GrowableArray, type Lists, transposeLists } from '../../support/arrays.ts';

/** The neighbours of each vertex, itself not among them. Every edge stands in both its lists. */
export type Graph = Lists;

export function vertexCount(graph: Graph): number {
  return graph.offsets.length - 1;
}

export function degree(graph: Graph, vertex: number): number {
  return graph.offsets[vertex + 1] - graph.offsets[vertex];
}

/** The graph in which the vertices of each clique, such as the nodes of an element, are all joined. */
export function graphOfCliques(cliques: Lists, vertices: number): Graph {
  const cliquesOf = transposeLists(cliques, vertices);
  const offsets = new Int32Array(vertices + 1);
  const items = new GrowableArray(Int32Array, 32 * vertices);
  const seenFrom = new Int32Array(vertices).fill(-1);
  for (let vertex = 0; vertex < vertices; vertex++) {
    seenFrom[vertex] = vertex;
    for (let k = cliquesOf.offsets[vertex]; k < cliquesOf.offsets[vertex + 1]; k++) {
      const clique = cliquesOf.items[k];
      for (let m = cliques.offsets[clique]; m < cliques.offsets[clique + 1]; m++) {
        const other = cliques.items[m];
        if (seenFrom[other] === vertex) continue;
        seenFrom[other] = vertex;
        items.push(other);
      }
    }
    offsets[vertex + 1] = items.length;
  }
  return { offsets, items: items.values.subarray(0, items.length) };
}

/** The graph of an upper triangle whose rows start with their diagonal. Its lists are ascending. */
export function graphOfUpperPattern(upper: Lists): Graph {
  const vertices = vertexCount(upper);
  const offsets = new Int32Array(vertices + 1);
  for (let row = 0; row < vertices; row++) {
    offsets[row + 1] += degree(upper, row) - 1;
    for (let k = upper.offsets[row] + 1; k < upper.offsets[row + 1]; k++) offsets[upper.items[k] + 1]++;
  }
  accumulate(offsets);
  const items = new Int32Array(offsets[vertices]);
  const next = offsets.slice();
  for (let row = 0; row < vertices; row++) {
    for (let k = upper.offsets[row] + 1; k < upper.offsets[row + 1]; k++) {
      items[next[row]++] = upper.items[k];
      items[next[upper.items[k]]++] = row;
    }
  }
  return { offsets, items };
}

/** The graph on some of the vertices, numbered as listed. `local` is all -1, before and after. */
export function subgraph(graph: Graph, vertices: Int32Array, local: Int32Array): Graph {
  let bound = 0;
  for (let k = 0; k < vertices.length; k++) {
    local[vertices[k]] = k;
    bound += degree(graph, vertices[k]);
  }
  const offsets = new Int32Array(vertices.length + 1);
  const items = new Int32Array(bound);
  for (let k = 0, count = 0; k < vertices.length; k++) {
    for (let m = graph.offsets[vertices[k]]; m < graph.offsets[vertices[k] + 1]; m++) {
      if (local[graph.items[m]] >= 0) items[count++] = local[graph.items[m]];
    }
    offsets[k + 1] = count;
  }
  for (let k = 0; k < vertices.length; k++) local[vertices[k]] = -1;
  return { offsets, items };
}
