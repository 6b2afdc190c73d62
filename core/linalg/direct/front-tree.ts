import { accumulate, groupByKey, inversePermutation, type Lists } from '../../support/arrays.ts';
import { nestedDissection } from '../orderings/nested-dissection.ts';
import { type Graph, graphOfUpperPattern } from '../sparse/graph.ts';
import type { SymmetricMatrix } from '../sparse/symmetric-matrix.ts';
import { eliminationTree, type EliminationTree } from './elimination-tree.ts';

/** The supernodes of a factorisation, in postorder. Rows and columns are blocks, numbered as they are eliminated. */
export interface FrontTree {
  readonly blockSize: number;
  /** The matrix's block row for each column, front by front: a front's list is its pivots. */
  readonly pivots: Lists;
  /** The rows of each front below its pivots, ascending. They are those of its update matrix. */
  readonly updateRows: Lists;
  /** -1 at a root. */
  readonly parents: Int32Array;
  readonly children: Lists;
}

/** Adding one entry of an update matrix into its parent takes about as long as this many multiplications. */
const EXTEND_ADD_COST = 8;
const FRONT_OVERHEAD = 4000;

/**
 * Relaxed supernodes: a column's supernode joins its parent's where the work on the zeros that this stores costs
 * less than passing an update matrix up. Returns the last column of the supernode of each column.
 */
function amalgamate({ parents, below }: EliminationTree, blockSize: number): Int32Array {
  const widths = new Int32Array(parents.length).fill(1);
  const last = new Int32Array(parents.length);
  parents.forEach((parent, column) => {
    last[column] = column;
    if (parent < 0) return;
    const zeros = widths[column] * (widths[parent] + below[parent] - below[column]);
    const waste = zeros * (widths[column] + below[column]) * blockSize ** 3;
    if (waste > (EXTEND_ADD_COST * (blockSize * below[column]) ** 2) / 2 + FRONT_OVERHEAD) return;
    widths[parent] += widths[column];
    last[column] = parent;
  });
  for (let column = last.length - 1; column >= 0; column--) last[column] = last[last[column]];
  return last;
}

/** A front's rows are those of its pivots in the matrix, and those that its children pass on. */
function fillUpdateRows(graph: Graph, { pivots, updateRows, children }: FrontTree): void {
  const columnOf = inversePermutation(pivots.items);
  const seenIn = new Int32Array(columnOf.length).fill(-1);
  let front = 0;
  let end = 0;
  const add = (row: number): void => {
    if (row < pivots.offsets[front + 1] || seenIn[row] === front) return;
    seenIn[row] = front;
    updateRows.items[end++] = row;
  };
  for (; front + 1 < pivots.offsets.length; front++) {
    for (let column = pivots.offsets[front]; column < pivots.offsets[front + 1]; column++) {
      const vertex = pivots.items[column];
      for (let k = graph.offsets[vertex]; k < graph.offsets[vertex + 1]; k++) add(columnOf[graph.items[k]]);
    }
    for (let c = children.offsets[front]; c < children.offsets[front + 1]; c++) {
      const child = children.items[c];
      for (let k = updateRows.offsets[child]; k < updateRows.offsets[child + 1]; k++)
        add(updateRows.items[k]);
    }
    updateRows.items.subarray(updateRows.offsets[front], end).sort();
  }
}

/** The symbolic factorisation. It depends on the pattern alone, and serves every matrix that has it. */
export function analysePattern(
  matrix: SymmetricMatrix,
  ordering: (graph: Graph) => Int32Array = nestedDissection,
): FrontTree {
  const { blockSize } = matrix;
  const graph = graphOfUpperPattern(matrix.pattern);
  const tree = eliminationTree(graph, ordering(graph));
  const last = amalgamate(tree, blockSize);
  const lastColumns = last.filter((end, column) => end === column);
  const fronts = lastColumns.length;
  const frontEndingAt = new Int32Array(last.length);
  lastColumns.forEach((column, front) => (frontEndingAt[column] = front));
  const frontOf = last.map((end) => frontEndingAt[end]);

  const columns = groupByKey(frontOf, fronts);
  const parents = lastColumns.map((column) =>
    tree.parents[column] < 0 ? -1 : frontOf[tree.parents[column]],
  );
  const rowOffsets = new Int32Array(fronts + 1);
  lastColumns.forEach((column, front) => (rowOffsets[front + 1] = tree.below[column]));
  accumulate(rowOffsets);
  const result: FrontTree = {
    blockSize,
    pivots: { offsets: columns.offsets, items: columns.items.map((column) => tree.order[column]) },
    updateRows: { offsets: rowOffsets, items: new Int32Array(rowOffsets[fronts]) },
    parents,
    children: groupByKey(
      parents.map((parent) => (parent < 0 ? fronts : parent)),
      fronts + 1,
    ),
  };
  fillUpdateRows(graph, result);
  return result;
}

/** The number of a front's pivots, in unknowns. */
export function pivotCount({ pivots, blockSize }: FrontTree, front: number): number {
  return blockSize * (pivots.offsets[front + 1] - pivots.offsets[front]);
}

/** The order of a front's update matrix, in unknowns. */
export function updateSize({ updateRows, blockSize }: FrontTree, front: number): number {
  return blockSize * (updateRows.offsets[front + 1] - updateRows.offsets[front]);
}

export function triangle(size: number): number {
  return (size * (size + 1)) / 2;
}

/** The entries that a front leaves in the factor. */
export function factorEntries(tree: FrontTree, front: number): number {
  return triangle(pivotCount(tree, front)) + pivotCount(tree, front) * updateSize(tree, front);
}

/** A front's work in multiplications, its assembly included. */
export function frontWork(tree: FrontTree, front: number): number {
  const rest = updateSize(tree, front);
  const size = rest + pivotCount(tree, front);
  return (size ** 3 - rest ** 3) / 6 + EXTEND_ADD_COST * triangle(size) + FRONT_OVERHEAD;
}
