import { GrowableArray } from '../../support/arrays.ts';
import { Ldlt } from '../direct/ldlt.ts';
import { freeMatrix, rowCount, type SymmetricMatrix } from '../sparse/symmetric-matrix.ts';
import type { Heap } from '../threads/heap.ts';
import type { Team } from '../threads/team.ts';
import { BlockDiagonal } from './block-diagonal.ts';

/** The matrix among some of its block rows, which are ascending. */
function principalSubmatrix(heap: Heap, matrix: SymmetricMatrix, rows: Int32Array): SymmetricMatrix {
  const { blockSize, pattern } = matrix;
  const local = new Int32Array(rowCount(matrix)).fill(-1);
  rows.forEach((row, k) => (local[row] = k));
  const offsets = heap.integers(rows.length + 1);
  const kept = new GrowableArray(Int32Array);
  rows.forEach((row, k) => {
    for (let block = pattern.offsets[row]; block < pattern.offsets[row + 1]; block++) {
      if (local[pattern.items[block]] >= 0) kept.push(block);
    }
    offsets[k + 1] = kept.length;
  });
  const size = blockSize ** 2;
  const items = heap.integers(kept.length);
  const values = heap.reals(kept.length * size);
  for (let k = 0; k < kept.length; k++) {
    items[k] = local[pattern.items[kept.values[k]]];
    for (let entry = 0; entry < size; entry++)
      values[k * size + entry] = matrix.values[kept.values[k] * size + entry];
  }
  return { blockSize, pattern: { offsets, items }, values };
}

/**
 * Block Jacobi in which some rows form one block, which is factorised. It suits the masters of a tie: a stiff slave
 * couples them so tightly that none can relax alone.
 */
export class SelectiveBlocking extends BlockDiagonal {
  readonly #heap: Heap;
  readonly #rows: Int32Array;
  readonly #block: SymmetricMatrix;
  readonly #inverse: Ldlt;
  readonly #r: Float64Array;
  readonly #z: Float64Array;

  constructor(team: Team, matrix: SymmetricMatrix, rows: Int32Array) {
    super(team, matrix);
    const size = matrix.blockSize ** 2;
    for (const row of rows) this.inverses.fill(0, row * size, (row + 1) * size);
    this.#heap = team.heap;
    this.#rows = rows;
    this.#block = principalSubmatrix(team.heap, matrix, rows);
    this.#inverse = new Ldlt(team, this.#block);
    this.#r = team.heap.reals(this.#inverse.size);
    this.#z = team.heap.reals(this.#inverse.size);
  }

  override update(z: Float64Array, keep: number, scale: number, r: Float64Array): void {
    const rows = this.#rows;
    const n = this.#block.blockSize;
    super.update(z, keep, scale, r);
    for (let k = 0; k < rows.length; k++) {
      for (let i = 0; i < n; i++) this.#r[n * k + i] = r[n * rows[k] + i];
    }
    this.#inverse.apply(this.#r, this.#z);
    for (let k = 0; k < rows.length; k++) {
      for (let i = 0; i < n; i++) z[n * rows[k] + i] += scale * this.#z[n * k + i];
    }
  }

  override [Symbol.dispose](): void {
    super[Symbol.dispose]();
    this.#inverse[Symbol.dispose]();
    freeMatrix(this.#heap, this.#block);
    this.#heap.free(this.#r, this.#z);
  }
}
