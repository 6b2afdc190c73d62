import { accumulate, groupByKey, listAt } from '../../support/arrays.ts';
import type { BlockMatrix } from '../sparse/block-matrix.ts';
import { multiply } from '../sparse/multiply.ts';
import { freeMatrix, rowCount, type SymmetricMatrix } from '../sparse/symmetric-matrix.ts';
import type { Heap } from '../threads/heap.ts';
import type { Team } from '../threads/team.ts';
import { aggregate, type Aggregates } from './aggregates.ts';
import type { ChebyshevSmoother } from './chebyshev.ts';
import type { Coarsening, Space } from './space.ts';

/** A mode of which less than this share is left, after the earlier ones are taken out, adds nothing. */
const DEPENDENT = 1e-7;

/** Modified Gram-Schmidt on the columns of a row-major matrix. Writes R at `first`; a dependent column becomes zero. */
function orthonormalise(q: Float64Array, rows: number, width: number, r: Float64Array, first: number): void {
  const dot = (a: number, b: number): number => {
    let sum = 0;
    for (let at = 0; at < rows * width; at += width) sum += q[at + a] * q[at + b];
    return sum;
  };
  for (let j = 0; j < width; j++) {
    const before = dot(j, j);
    for (let i = 0; i < j; i++) {
      const overlap = (r[first + i * width + j] = dot(i, j));
      for (let at = 0; at < rows * width; at += width) q[at + j] -= overlap * q[at + i];
    }
    const after = dot(j, j);
    const length = (r[first + j * width + j] = after > DEPENDENT ** 2 * before ? Math.sqrt(after) : 0);
    for (let at = 0; at < rows * width; at += width) q[at + j] = length > 0 ? q[at + j] / length : 0;
  }
}

/** Cuts the modes into their pieces on the aggregates. These, made orthonormal, are the coarse unknowns. */
function tentativeCoarsening(
  heap: Heap,
  fine: Space,
  blockSize: number,
  { labels, count }: Aggregates,
): Coarsening {
  const width = fine.modeCount;
  const size = blockSize * width;
  const offsets = heap.integers(labels.length + 1);
  labels.forEach((label, row) => (offsets[row + 1] = offsets[row] + (label < 0 ? 0 : 1)));
  const items = heap.copy(labels.filter((label) => label >= 0));
  const values = heap.reals(items.length * size);
  const modes = new Float64Array(count * width * width);
  const members = groupByKey(
    labels.map((label) => (label < 0 ? count : label)),
    count + 1,
  );
  let local = new Float64Array(0);
  for (let label = 0; label < count; label++) {
    const rows = listAt(members, label);
    if (local.length < rows.length * size) local = new Float64Array(2 * rows.length * size);
    for (let k = 0; k < rows.length * size; k++) {
      const at = rows[Math.floor(k / size)] * size + (k % size);
      local[k] = fine.inactive[Math.floor(at / width)] ? 0 : fine.modes[at];
    }
    orthonormalise(local, rows.length * blockSize, width, modes, label * width * width);
    for (let k = 0; k < rows.length * size; k++)
      values[offsets[rows[Math.floor(k / size)]] * size + (k % size)] = local[k];
  }
  const inactive = new Uint8Array(count * width).map((_, unknown) =>
    modes[unknown * width + (unknown % width)] === 0 ? 1 : 0,
  );
  return {
    prolongation: {
      blockHeight: blockSize,
      blockWidth: width,
      columnCount: count,
      pattern: { offsets, items },
      values,
    },
    space: { inactive, modes, modeCount: width, interpolations: [] },
  };
}

/** Both triangles of A - D / ω. */
function shiftedMatrix(heap: Heap, matrix: SymmetricMatrix, omega: number): BlockMatrix {
  const { blockSize: n, pattern } = matrix;
  const rows = rowCount(matrix);
  const offsets = heap.integers(rows + 1);
  for (const column of pattern.items) offsets[column + 1]++;
  for (let row = 0; row < rows; row++)
    offsets[row + 1] += pattern.offsets[row + 1] - pattern.offsets[row] - 1;
  accumulate(offsets);
  const items = heap.integers(offsets[rows]);
  const values = heap.reals(items.length * n * n);
  const next = offsets.slice();
  for (let row = 0; row < rows; row++) {
    for (let k = pattern.offsets[row]; k < pattern.offsets[row + 1]; k++) {
      const column = pattern.items[k];
      const upper = next[row]++;
      const lower = column === row ? upper : next[column]++;
      const scale = column === row ? 1 - 1 / omega : 1;
      items[upper] = column;
      items[lower] = row;
      for (let i = 0; i < n; i++) {
        for (let j = 0; j < n; j++) {
          values[(upper * n + i) * n + j] = values[(lower * n + j) * n + i] =
            scale * matrix.values[(k * n + i) * n + j];
        }
      }
    }
  }
  return { blockHeight: n, blockWidth: n, columnCount: rows, pattern: { offsets, items }, values };
}

/** The block diagonal matrix of these blocks, times a number. */
function diagonalMatrix(heap: Heap, blocks: Float64Array, n: number, scale: number): BlockMatrix {
  const rows = blocks.length / (n * n);
  const offsets = heap.integers(rows + 1);
  for (let row = 0; row <= rows; row++) offsets[row] = row;
  const pattern = { offsets, items: heap.copy(offsets.subarray(0, rows)) };
  return {
    blockHeight: n,
    blockWidth: n,
    columnCount: rows,
    pattern,
    values: heap.copy(blocks.map((value) => scale * value)),
  };
}

/** Smoothed aggregation (Vaněk, Mandel and Brezina): P = (I - ω D⁻¹ A) T, for the tentative T. */
export function coarsenByAggregation(
  team: Team,
  matrix: SymmetricMatrix,
  fine: Space,
  smoother: ChebyshevSmoother,
): Coarsening {
  const { heap } = team;
  const { prolongation: tentative, space } = tentativeCoarsening(
    heap,
    fine,
    matrix.blockSize,
    aggregate(matrix),
  );
  const omega = 4 / (3 * smoother.largestEigenvalue);
  const factors = [
    diagonalMatrix(heap, smoother.diagonal.inverses, matrix.blockSize, -omega),
    shiftedMatrix(heap, matrix, omega),
    tentative,
  ];
  const prolongation = multiply(team, ...factors);
  for (const factor of factors) freeMatrix(heap, factor);
  return { prolongation, space };
}
