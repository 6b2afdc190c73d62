import { accumulate, GrowableArray, type Lists } from '../../support/arrays.ts';
import type { Heap } from '../threads/heap.ts';
import type { Kernels } from '../threads/kernels.ts';
import { defineTask, rowShareStart } from '../threads/task.ts';
import type { Job, Team } from '../threads/team.ts';

/** A matrix of row-major blocks in compressed rows, in the heap. A row's columns are in no order. */
export interface BlockMatrix {
  readonly blockHeight: number;
  readonly blockWidth: number;
  readonly columnCount: number;
  readonly pattern: Lists;
  readonly values: Float64Array;
}

export function selectMatrix(
  kernels: Kernels,
  { pattern, values, blockHeight, blockWidth }: BlockMatrix,
): void {
  kernels.selectMatrix(
    pattern.offsets.byteOffset,
    pattern.items.byteOffset,
    values.byteOffset,
    blockHeight,
    blockWidth,
  );
}

/** Builds a block matrix row by row. */
export class BlockMatrixBuilder {
  readonly #blockHeight: number;
  readonly #blockWidth: number;
  readonly #columnCount: number;
  readonly #offsets = new GrowableArray(Int32Array);
  readonly #items = new GrowableArray(Int32Array);
  readonly #values = new GrowableArray(Float64Array);
  /** The latest block of each column. */
  readonly #blockOfColumn: Int32Array;

  constructor(blockHeight: number, blockWidth: number, columnCount: number) {
    this.#blockHeight = blockHeight;
    this.#blockWidth = blockWidth;
    this.#columnCount = columnCount;
    this.#blockOfColumn = new Int32Array(columnCount).fill(-1);
    this.#offsets.push(0);
  }

  /** Adds to entry (i, j) of the current row's block in a column. */
  add(column: number, i: number, j: number, value: number): void {
    const size = this.#blockHeight * this.#blockWidth;
    if (this.#blockOfColumn[column] < this.#offsets.values[this.#offsets.length - 1]) {
      this.#blockOfColumn[column] = this.#items.length;
      this.#items.push(column);
      for (let k = 0; k < size; k++) this.#values.push(0);
    }
    this.#values.values[size * this.#blockOfColumn[column] + i * this.#blockWidth + j] += value;
  }

  endRow(): void {
    this.#offsets.push(this.#items.length);
  }

  build(heap: Heap): BlockMatrix {
    const filled = <Values extends Int32Array | Float64Array>(array: GrowableArray<Values>): Values =>
      heap.copy(array.values.subarray(0, array.length) as Values);
    return {
      blockHeight: this.#blockHeight,
      blockWidth: this.#blockWidth,
      columnCount: this.#columnCount,
      pattern: { offsets: filled(this.#offsets), items: filled(this.#items) },
      values: filled(this.#values),
    };
  }
}

export function transpose(heap: Heap, matrix: BlockMatrix): BlockMatrix {
  const { blockHeight: m, blockWidth: n, pattern } = matrix;
  const rows = pattern.offsets.length - 1;
  const offsets = heap.integers(matrix.columnCount + 1);
  for (const column of pattern.items) offsets[column + 1]++;
  accumulate(offsets);
  const items = heap.integers(pattern.items.length);
  const values = heap.reals(matrix.values.length);
  const next = offsets.slice();
  for (let row = 0; row < rows; row++) {
    for (let k = pattern.offsets[row]; k < pattern.offsets[row + 1]; k++) {
      const slot = next[pattern.items[k]]++;
      items[slot] = row;
      for (let i = 0; i < m; i++) {
        for (let j = 0; j < n; j++) values[(slot * n + j) * m + i] = matrix.values[(k * m + i) * n + j];
      }
    }
  }
  return { blockHeight: n, blockWidth: m, columnCount: rows, pattern: { offsets, items }, values };
}

const productTask = defineTask<BlockMatrix>('block product', (matrix, { kernels, index, count }) => {
  const first = rowShareStart(matrix.pattern.offsets, index, count);
  const end = rowShareStart(matrix.pattern.offsets, index + 1, count);
  return (y, x, accumulate) => {
    selectMatrix(kernels, matrix);
    kernels.multiplyRows(y, x, first, end, accumulate);
  };
});

/** The threaded product of a block matrix with vectors. */
export class BlockProduct implements Disposable {
  readonly #job: Job;

  constructor(team: Team, matrix: BlockMatrix) {
    this.#job = team.prepare(productTask, matrix, team.threadsFor(matrix.values.length));
  }

  /** y = A x */
  apply(x: Float64Array, y: Float64Array): void {
    this.#job.run(y.byteOffset, x.byteOffset, 0);
  }

  /** y += A x */
  addTo(y: Float64Array, x: Float64Array): void {
    this.#job.run(y.byteOffset, x.byteOffset, 1);
  }

  [Symbol.dispose](): void {
    this.#job[Symbol.dispose]();
  }
}
