import { factoriseCholesky, solveCholesky } from '../dense/cholesky.ts';
import type { Operator } from '../operator.ts';
import { SingularMatrix } from '../singular-matrix.ts';
import { rowCount, selectRows, type SymmetricMatrix, unknownCount } from '../sparse/symmetric-matrix.ts';
import { defineTask, shareStart } from '../threads/task.ts';
import type { Job, Team } from '../threads/team.ts';

/** The inverse of each diagonal block, in the heap. */
export function invertDiagonalBlocks(team: Team, matrix: SymmetricMatrix): Float64Array {
  const { blockSize: n, pattern, values } = matrix;
  const inverses = team.heap.reals(rowCount(matrix) * n * n);
  const factor = new Float64Array(n * n);
  for (let row = 0; row < rowCount(matrix); row++) {
    for (let k = 0; k < n * n; k++) factor[k] = values[pattern.offsets[row] * n * n + k];
    const failed = factoriseCholesky(factor, n);
    if (failed >= 0) throw new SingularMatrix(n * row + failed);
    for (let i = 0; i < n; i++) {
      inverses[(row * n + i) * n + i] = 1;
      solveCholesky(factor, n, inverses, (row * n + i) * n);
    }
  }
  return inverses;
}

const diagonalTask = defineTask<{ matrix: SymmetricMatrix; inverses: Float64Array }>(
  'block diagonal',
  ({ matrix, inverses }, { kernels, index, count }) => {
    const first = shareStart(rowCount(matrix), index, count);
    const end = shareStart(rowCount(matrix), index + 1, count);
    return (z, keep, scale, r) => {
      selectRows(kernels, matrix, first, end);
      kernels.applyInverseDiagonal(z, keep, scale, inverses.byteOffset, r);
    };
  },
);

/** Block Jacobi: the inverse of the diagonal blocks. */
export class BlockDiagonal implements Operator {
  readonly size: number;
  readonly inverses: Float64Array;
  readonly #team: Team;
  readonly #job: Job;

  constructor(team: Team, matrix: SymmetricMatrix) {
    this.size = unknownCount(matrix);
    this.inverses = invertDiagonalBlocks(team, matrix);
    this.#team = team;
    this.#job = team.prepare(
      diagonalTask,
      { matrix, inverses: this.inverses },
      team.threadsFor(this.inverses.length),
    );
  }

  apply(r: Float64Array, z: Float64Array): void {
    this.update(z, 0, 1, r);
  }

  /** z = keep · z + scale · D⁻¹ r */
  update(z: Float64Array, keep: number, scale: number, r: Float64Array): void {
    this.#job.run(z.byteOffset, keep, scale, r.byteOffset);
  }

  [Symbol.dispose](): void {
    this.#job[Symbol.dispose]();
    this.#team.heap.free(this.inverses);
  }
}
