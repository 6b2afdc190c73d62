import type { Lists } from '../../support/arrays.ts';
import type { SymmetricMatrix } from '../sparse/symmetric-matrix.ts';
import { defineTask, shareStart, type Thread } from '../threads/task.ts';
import { type FrontTree, frontWork, pivotCount, updateSize } from './front-tree.ts';
import type { Schedule } from './schedule.ts';

/** Columns eliminated at a time: a strip of them stays in the first cache. */
export const PANEL_WIDTH = 128;
/** Strips updated at a time: their part of the panel stays in the second cache. */
const STRIPS_PER_BLOCK = 32;

/** The matrix's blocks by the column that is eliminated first of their row and their column. */
export interface BlocksByColumn extends Lists {
  /** The other of the two. `items` has the block's index, complemented where its column comes first. */
  readonly rows: Int32Array;
}

/** A thread's own room. */
export interface Scratch {
  /** The row of the current front for each block row. */
  readonly frontRows: Int32Array;
  readonly positions: Int32Array;
  readonly tile: Float64Array;
}

export interface Factorisation {
  readonly matrix: SymmetricMatrix;
  readonly blocks: BlocksByColumn;
  readonly tree: FrontTree;
  readonly schedule: Schedule;
  readonly factor: Float64Array;
  readonly stack: Float64Array;
  /** For each lane, room for a panel packed as L and, in the second half, as L D. */
  readonly panels: readonly Float64Array[];
  readonly scratch: readonly Scratch[];
  /** The next block of strips to update in a shared front. */
  readonly ticket: Int32Array;
}

/** Builds a front from the matrix and its children's updates. Each thread does the columns that it owns. */
function assemble(
  data: Factorisation,
  front: number,
  { kernels, index, count }: Thread,
  scratch: Scratch,
): void {
  const { matrix, blocks, tree, schedule } = data;
  const { pivots, updateRows, children, blockSize: n } = tree;
  const { frontRows, positions } = scratch;
  let size = 0;
  for (let column = pivots.offsets[front]; column < pivots.offsets[front + 1]; column++, size += n)
    frontRows[column] = size;
  for (let k = updateRows.offsets[front]; k < updateRows.offsets[front + 1]; k++, size += n)
    frontRows[updateRows.items[k]] = size;

  const factor = data.factor.byteOffset + 8 * schedule.factorOffsets[front];
  const stack = data.stack.byteOffset;
  kernels.selectFront(
    factor,
    stack + 8 * schedule.updateOffsets[front],
    size,
    pivotCount(tree, front),
    index,
    count,
  );
  kernels.clearFront();
  for (let column = pivots.offsets[front]; column < pivots.offsets[front + 1]; column++) {
    for (let k = blocks.offsets[column]; k < blocks.offsets[column + 1]; k++) {
      const asStored = blocks.items[k] < 0;
      const block = matrix.values.byteOffset + 8 * n * n * (asStored ? ~blocks.items[k] : blocks.items[k]);
      kernels.addBlockToFront(
        block,
        n,
        asStored ? n : 1,
        asStored ? 1 : n,
        frontRows[blocks.rows[k]],
        frontRows[column],
      );
    }
  }
  for (let c = children.offsets[front]; c < children.offsets[front + 1]; c++) {
    const child = children.items[c];
    let rows = 0;
    for (let k = updateRows.offsets[child]; k < updateRows.offsets[child + 1]; k++) {
      for (let i = 0; i < n; i++) positions[rows++] = frontRows[updateRows.items[k]] + i;
    }
    kernels.extendAdd(stack + 8 * schedule.updateOffsets[child], rows, positions.byteOffset);
  }
}

/** Blocked right-looking LDLᵀ of the selected front's pivots. No entry's sum depends on which thread does it. */
function eliminate(
  data: Factorisation,
  front: number,
  thread: Thread,
  scratch: Scratch,
  panel: Float64Array,
): void {
  const { kernels, index, count, barrier } = thread;
  const pivots = pivotCount(data.tree, front);
  const size = pivots + updateSize(data.tree, front);
  for (let first = 0; first < pivots; first += PANEL_WIDTH) {
    const width = Math.min(PANEL_WIDTH, pivots - first);
    const strips = Math.ceil((size - first - width) / 4);
    kernels.selectPanel(first, width, panel.byteOffset, panel.byteOffset + panel.byteLength / 2);
    barrier();
    if (index === 0) kernels.factoriseDiagonalBlock();
    if (index === 0 && count > 1) data.ticket[0] = 0;
    barrier();
    kernels.solveStrips(shareStart(strips, index, count), shareStart(strips, index + 1, count));
    barrier();
    // The longest rows go first, so that the threads end together.
    for (let block = 0; ; block++) {
      const end = strips - STRIPS_PER_BLOCK * (count > 1 ? Atomics.add(data.ticket, 0, 1) : block);
      if (end <= 0) break;
      kernels.updateTrailing(Math.max(0, end - STRIPS_PER_BLOCK), end, scratch.tile.byteOffset);
    }
  }
  barrier();
}

/** Each thread factorises its own subtrees, and then all share each of the fronts above them. */
export const factoriseTask = defineTask<Factorisation>('multifrontal', (data, thread) => () => {
  const { lanes, work } = data.schedule;
  const scratch = data.scratch[thread.index];
  let done = 0;
  const factoriseLane = (lane: number, crew: Thread): void => {
    for (let k = lanes.offsets[lane]; k < lanes.offsets[lane + 1]; k++) {
      assemble(data, lanes.items[k], crew, scratch);
      eliminate(data, lanes.items[k], crew, scratch, data.panels[lane]);
      done += (frontWork(data.tree, lanes.items[k]) * thread.count) / crew.count;
      thread.progress(Math.min(1, done / work));
    }
  };
  factoriseLane(thread.index, { ...thread, index: 0, count: 1, barrier: () => {} });
  thread.barrier();
  factoriseLane(thread.count, thread);
});
