import { accumulate, transposeLists } from '../../support/arrays.ts';
import type { Heap } from '../threads/heap.ts';
import type { Team } from '../threads/team.ts';
import type { BlockMatrix } from './block-matrix.ts';
import { multiply } from './multiply.ts';
import { findBlock, freeMatrix, rowCount, type SymmetricMatrix } from './symmetric-matrix.ts';

function scaleDiagonalBlocks({ blockSize, pattern, values }: SymmetricMatrix, scale: number): void {
  for (let row = 0; row + 1 < pattern.offsets.length; row++) {
    const first = pattern.offsets[row] * blockSize ** 2;
    for (let k = first; k < first + blockSize ** 2; k++) values[k] *= scale;
  }
}

/** The upper triangle of the pattern of C + Cᵀ, with every diagonal block. */
function symmetricPattern(
  heap: Heap,
  { pattern, columnCount: rows }: BlockMatrix,
): SymmetricMatrix['pattern'] {
  const sides = [pattern, transposeLists(pattern, rows)];
  const seenIn = new Int32Array(rows);
  // Visiting the columns in order leaves every row sorted.
  const forEachEntry = (visit: (row: number, column: number) => void): void => {
    seenIn.fill(-1);
    for (let column = 0; column < rows; column++) {
      visit(column, column);
      for (const { offsets, items } of sides) {
        for (let k = offsets[column]; k < offsets[column + 1]; k++) {
          if (items[k] >= column || seenIn[items[k]] === column) continue;
          seenIn[items[k]] = column;
          visit(items[k], column);
        }
      }
    }
  };
  const offsets = heap.integers(rows + 1);
  forEachEntry((row) => offsets[row + 1]++);
  accumulate(offsets);
  const items = heap.integers(offsets[rows]);
  const next = offsets.slice();
  forEachEntry((row, column) => (items[next[row]++] = column));
  return { offsets, items };
}

/** C + Cᵀ */
function plusTranspose(heap: Heap, square: BlockMatrix): SymmetricMatrix {
  const n = square.blockHeight;
  const { offsets, items } = square.pattern;
  const pattern = symmetricPattern(heap, square);
  const values = heap.reals(pattern.items.length * n * n);
  for (let row = 0; row < square.columnCount; row++) {
    for (let k = offsets[row]; k < offsets[row + 1]; k++) {
      const column = items[k];
      const block = findBlock(pattern, Math.min(row, column), Math.max(row, column));
      for (let i = 0; i < n; i++) {
        for (let j = 0; j < n; j++) {
          const value = square.values[(k * n + i) * n + j];
          if (column >= row) values[(block * n + i) * n + j] += value;
          if (column <= row) values[(block * n + j) * n + i] += value;
        }
      }
    }
  }
  return { blockSize: n, pattern, values };
}

/**
 * Pᵀ A P. With its diagonal blocks halved, the stored triangle U gives A = U + Uᵀ, so one product with U does it.
 * An unknown whose column of P is zero gets a 1 on the diagonal.
 */
export function galerkinProduct(
  team: Team,
  restriction: BlockMatrix,
  matrix: SymmetricMatrix,
  prolongation: BlockMatrix,
): SymmetricMatrix {
  const { blockSize, pattern, values } = matrix;
  const triangle = {
    blockHeight: blockSize,
    blockWidth: blockSize,
    columnCount: rowCount(matrix),
    pattern,
    values,
  };
  scaleDiagonalBlocks(matrix, 0.5);
  const half = multiply(team, restriction, triangle, prolongation);
  scaleDiagonalBlocks(matrix, 2);
  const result = plusTranspose(team.heap, half);
  freeMatrix(team.heap, half);
  const n = result.blockSize;
  for (let row = 0; row < rowCount(result); row++) {
    for (let i = 0; i < n; i++) result.values[(result.pattern.offsets[row] * n + i) * n + i] ||= 1;
  }
  return result;
}
