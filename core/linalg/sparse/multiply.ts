import { accumulate } from '../../support/arrays.ts';
import { defineTask, rowShareStart } from '../threads/task.ts';
import type { Team } from '../threads/team.ts';
import { type BlockMatrix, selectMatrix } from './block-matrix.ts';

/** A thread's room for one row of the product up to some factor. */
interface RowBuffer {
  readonly slots: Int32Array;
  readonly columns: Int32Array;
  readonly blocks?: Float64Array;
}

interface Multiplication {
  readonly factors: readonly BlockMatrix[];
  /** For each thread, a buffer for each factor after the first. */
  readonly buffers: readonly (readonly RowBuffer[])[];
  /** Without a result, the length of each row is stored here, one place on. */
  readonly offsets: Int32Array;
  /** For each thread, the longest row that any of its buffers held. */
  readonly longest: Int32Array;
  readonly result?: BlockMatrix;
}

const multiplyTask = defineTask<Multiplication>(
  'sparse multiply',
  (data, { kernels, index, count }) =>
    () => {
      const { factors, offsets, longest, result } = data;
      const [{ pattern, values, blockHeight, blockWidth }] = factors;
      const end = rowShareStart(pattern.offsets, index + 1, count);
      for (let row = rowShareStart(pattern.offsets, index, count); row < end; row++) {
        let length = pattern.offsets[row + 1] - pattern.offsets[row];
        let columns = pattern.items.byteOffset + 4 * pattern.offsets[row];
        let blocks = values.byteOffset + 8 * blockHeight * blockWidth * pattern.offsets[row];
        for (let k = 1; k < factors.length; k++) {
          const buffer = data.buffers[index][k - 1];
          let nextColumns = buffer.columns.byteOffset;
          let nextBlocks = buffer.blocks?.byteOffset ?? 0;
          if (result && k === factors.length - 1) {
            nextColumns = result.pattern.items.byteOffset + 4 * offsets[row];
            nextBlocks = result.values.byteOffset + 8 * blockHeight * result.blockWidth * offsets[row];
          }
          selectMatrix(kernels, factors[k]);
          const height = result ? blockHeight : 0;
          length = kernels.multiplySparseRow(
            length,
            columns,
            blocks,
            height,
            nextColumns,
            nextBlocks,
            buffer.slots.byteOffset,
          );
          columns = nextColumns;
          blocks = nextBlocks;
          if (length > longest[index]) longest[index] = length;
        }
        if (!result) offsets[row + 1] = length;
      }
    },
);

/** The product of two or more matrices, row by row: once to count, and once to fill. No partial product is stored. */
export function multiply(team: Team, ...factors: BlockMatrix[]): BlockMatrix {
  const { heap } = team;
  const [first, ...rest] = factors;
  const { blockHeight } = first;
  const { blockWidth, columnCount } = rest[rest.length - 1];
  const threads = team.threadsFor(first.values.length);
  const offsets = heap.integers(first.pattern.offsets.length);
  const longest = heap.integers(threads);
  const forCounting = Array.from({ length: threads }, () =>
    rest.map((factor) => ({
      slots: heap.integers(factor.columnCount),
      columns: heap.integers(factor.columnCount),
    })),
  );
  team.run(multiplyTask, { factors, buffers: forCounting, offsets, longest }, threads);
  accumulate(offsets);

  const items = heap.integers(offsets[offsets.length - 1]);
  const values = heap.reals(items.length * blockHeight * blockWidth);
  const result = { blockHeight, blockWidth, columnCount, pattern: { offsets, items }, values };
  const buffers = forCounting.map((own, thread) =>
    own.map((buffer, k) => ({
      ...buffer,
      blocks: heap.reals(longest[thread] * blockHeight * rest[k].blockWidth),
    })),
  );
  team.run(multiplyTask, { factors, buffers, offsets, longest, result }, threads);
  heap.free(longest, ...buffers.flat().flatMap((buffer) => [buffer.slots, buffer.columns, buffer.blocks]));
  return result;
}
