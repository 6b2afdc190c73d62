import { inversePermutation, sequence } from '../../support/arrays.ts';
import type { Graph } from '../sparse/graph.ts';

/** Columns are numbered by their place in `order`, which is a postorder of the tree. */
export interface EliminationTree {
  /** The vertex of each column. */
  readonly order: Int32Array;
  /** -1 at a root. */
  readonly parents: Int32Array;
  /** The entries of the factor in each column, below its diagonal. */
  readonly below: Int32Array;
}

/** Liu's algorithm, with path compression. */
function parentsOf(graph: Graph, order: Int32Array): Int32Array {
  const columnOf = inversePermutation(order);
  const parents = new Int32Array(order.length).fill(-1);
  const ancestors = new Int32Array(order.length).fill(-1);
  for (let row = 0; row < order.length; row++) {
    for (let k = graph.offsets[order[row]]; k < graph.offsets[order[row] + 1]; k++) {
      for (let column = columnOf[graph.items[k]]; column >= 0 && column < row;) {
        const next = ancestors[column];
        ancestors[column] = row;
        if (next < 0) parents[column] = row;
        column = next;
      }
    }
  }
  return parents;
}

/** The place of each column in a postorder. A parent follows its children, so two sweeps do it without a stack. */
function postorderPlaces(parents: Int32Array): Int32Array {
  const sizes = new Int32Array(parents.length).fill(1);
  parents.forEach((parent, column) => parent >= 0 && (sizes[parent] += sizes[column]));
  const places = new Int32Array(parents.length);
  const nextEnd = new Int32Array(parents.length);
  for (let column = parents.length - 1, rootEnd = parents.length; column >= 0; column--) {
    const parent = parents[column];
    places[column] = nextEnd[column] = (parent < 0 ? rootEnd : nextEnd[parent]) - 1;
    if (parent < 0) rootEnd -= sizes[column];
    else nextEnd[parent] -= sizes[column];
  }
  return places;
}

/**
 * Column counts after Gilbert, Ng and Peyton. A row's entries form a subtree: +1 at each of its entries in the
 * matrix, -1 where the paths from two consecutive ones meet, and -1 at the row itself. Summing up the tree counts it.
 */
function countBelow(graph: Graph, order: Int32Array, parents: Int32Array): Int32Array {
  const columnOf = inversePermutation(order);
  const counts = new Int32Array(order.length);
  const lastColumn = new Int32Array(order.length).fill(-1);
  const ancestors = sequence(order.length);
  for (let column = 0; column < order.length; column++) {
    for (let k = graph.offsets[order[column]]; k < graph.offsets[order[column] + 1]; k++) {
      const row = columnOf[graph.items[k]];
      if (row < column) continue;
      let meeting = lastColumn[row] < 0 ? row : lastColumn[row];
      while (ancestors[meeting] !== meeting) {
        ancestors[meeting] = ancestors[ancestors[meeting]];
        meeting = ancestors[meeting];
      }
      counts[column]++;
      counts[meeting]--;
      lastColumn[row] = column;
    }
    if (parents[column] >= 0) ancestors[column] = parents[column];
  }
  parents.forEach((parent, column) => parent >= 0 && (counts[parent] += counts[column]));
  return counts;
}

export function eliminationTree(graph: Graph, givenOrder: Int32Array): EliminationTree {
  const givenParents = parentsOf(graph, givenOrder);
  const places = postorderPlaces(givenParents);
  const order = new Int32Array(places.length);
  const parents = new Int32Array(places.length);
  places.forEach((place, column) => {
    order[place] = givenOrder[column];
    parents[place] = givenParents[column] < 0 ? -1 : places[givenParents[column]];
  });
  return { order, parents, below: countBelow(graph, order, parents) };
}
