import { accumulate, inversePermutation, type Lists } from '../../support/arrays.ts';
import type { Heap } from '../threads/heap.ts';
import type { Kernels } from '../threads/kernels.ts';
import { type Graph, vertexCount } from './graph.ts';

/** The upper triangle of a symmetric matrix in compressed block rows, in the heap. */
export interface SymmetricMatrix {
  /** The unknowns at a node. */
  readonly blockSize: number;
  /** The block columns of each block row, ascending: the diagonal is first. */
  readonly pattern: Lists;
  /** The blocks, each row-major; a diagonal block is whole. */
  readonly values: Float64Array;
}

export function rowCount(matrix: SymmetricMatrix): number {
  return vertexCount(matrix.pattern);
}

export function unknownCount(matrix: SymmetricMatrix): number {
  return matrix.blockSize * rowCount(matrix);
}

/** A zero matrix with a block for each edge of the graph. Its row k is the vertex `order[k]`. */
export function createMatrix(
  heap: Heap,
  graph: Graph,
  order: Int32Array,
  blockSize: number,
): SymmetricMatrix {
  const rows = vertexCount(graph);
  const rowOf = inversePermutation(order);
  const offsets = heap.integers(rows + 1);
  for (let vertex = 0; vertex < rows; vertex++) {
    let count = 1;
    for (let k = graph.offsets[vertex]; k < graph.offsets[vertex + 1]; k++) {
      if (rowOf[graph.items[k]] > rowOf[vertex]) count++;
    }
    offsets[rowOf[vertex] + 1] = count;
  }
  accumulate(offsets);
  // Visiting the columns in order leaves every row sorted.
  const items = heap.integers(offsets[rows]);
  const next = offsets.slice();
  for (let column = 0; column < rows; column++) {
    items[next[column]++] = column;
    for (let k = graph.offsets[order[column]]; k < graph.offsets[order[column] + 1]; k++) {
      const row = rowOf[graph.items[k]];
      if (row < column) items[next[row]++] = column;
    }
  }
  return { blockSize, pattern: { offsets, items }, values: heap.reals(items.length * blockSize ** 2) };
}

export function freeMatrix(
  heap: Heap,
  { pattern, values }: Pick<SymmetricMatrix, 'pattern' | 'values'>,
): void {
  heap.free(pattern.offsets, pattern.items, values);
}

/** The index of the block at a row and a column, which must be in the pattern. */
export function findBlock({ offsets, items }: Lists, row: number, column: number): number {
  let low = offsets[row];
  for (let high = offsets[row + 1] - 1; low < high;) {
    const middle = (low + high) >>> 1;
    if (items[middle] < column) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function diagonalEntry({ blockSize, pattern, values }: SymmetricMatrix, unknown: number): number {
  const row = Math.floor(unknown / blockSize);
  return values[pattern.offsets[row] * blockSize ** 2 + (unknown % blockSize) * (blockSize + 1)];
}

/** Cuts the marked unknowns off from all others. Each keeps its diagonal entry, or gets 1 if it has none. */
export function decouple({ blockSize: n, pattern, values }: SymmetricMatrix, marked: Uint8Array): void {
  const rows = vertexCount(pattern);
  const rowIsMarked = new Uint8Array(rows);
  for (let unknown = 0; unknown < marked.length; unknown++)
    rowIsMarked[Math.floor(unknown / n)] |= marked[unknown];
  for (let row = 0; row < rows; row++) {
    for (let k = pattern.offsets[row]; k < pattern.offsets[row + 1]; k++) {
      const column = pattern.items[k];
      if (!rowIsMarked[row] && !rowIsMarked[column]) continue;
      for (let i = 0; i < n; i++) {
        for (let j = 0; j < n; j++) {
          if (!marked[n * row + i] && !marked[n * column + j]) continue;
          const at = (k * n + i) * n + j;
          values[at] = row === column && i === j ? values[at] || 1 : 0;
        }
      }
    }
  }
}

/** The equations that are not marked, and the entries among them in the upper triangle of the pattern. */
export function countFree(
  { blockSize, pattern }: SymmetricMatrix,
  marked: Uint8Array,
): { equations: number; nonZeros: number } {
  const free = new Int32Array(vertexCount(pattern));
  marked.forEach((mark, unknown) => (free[Math.floor(unknown / blockSize)] += mark ? 0 : 1));
  let equations = 0;
  let nonZeros = 0;
  free.forEach((count, row) => {
    equations += count;
    nonZeros += (count * (count + 1)) / 2;
    for (let k = pattern.offsets[row] + 1; k < pattern.offsets[row + 1]; k++)
      nonZeros += count * free[pattern.items[k]];
  });
  return { equations, nonZeros };
}

/** Points a thread's sparse kernels at a range of rows. */
export function selectRows(kernels: Kernels, matrix: SymmetricMatrix, first: number, end: number): void {
  const { pattern, values, blockSize } = matrix;
  kernels.selectRows(
    pattern.offsets.byteOffset,
    pattern.items.byteOffset,
    values.byteOffset,
    blockSize,
    first,
    end,
  );
}
