import type { Operator } from '../operator.ts';
import { defineTask, rowShareStart } from '../threads/task.ts';
import type { Job, Team } from '../threads/team.ts';
import { selectRows, type SymmetricMatrix, unknownCount } from './symmetric-matrix.ts';

/** A thread's rows, and its buffer for what their transposes add to the rows after them. */
interface Share {
  readonly first: number;
  readonly end: number;
  readonly spill: Float64Array;
}

const productTask = defineTask<{ matrix: SymmetricMatrix; shares: Share[] }>(
  'symmetric product',
  ({ matrix, shares }, { kernels, index, barrier }) => {
    const { first, end, spill } = shares[index];
    const n = matrix.blockSize;
    return (y, scale, x, accumulate) => {
      if (!accumulate) kernels.clear(y + 8 * n * first, n * (end - first));
      kernels.clear(spill.byteOffset, spill.length);
      selectRows(kernels, matrix, first, end);
      kernels.addSymmetricProduct(y, spill.byteOffset - 8 * n * end, scale, x);
      barrier();
      for (let other = 0; other < index; other++) {
        const source = shares[other].spill;
        const skipped = n * (first - shares[other].end);
        const count = Math.min(source.length - skipped, n * (end - first));
        if (count > 0) kernels.addScaled(y + 8 * n * first, 1, source.byteOffset + 8 * skipped, count);
      }
    };
  },
);

/** The threaded product of a symmetric matrix with vectors. */
export class MatrixProduct implements Operator {
  readonly size: number;
  readonly #team: Team;
  readonly #shares: Share[];
  readonly #job: Job;

  constructor(team: Team, matrix: SymmetricMatrix) {
    const { offsets, items } = matrix.pattern;
    const threads = team.threadsFor(matrix.values.length);
    this.size = unknownCount(matrix);
    this.#team = team;
    this.#shares = Array.from({ length: threads }, (_, thread) => {
      const first = rowShareStart(offsets, thread, threads);
      const end = rowShareStart(offsets, thread + 1, threads);
      let reach = end;
      for (let row = first; row < end; row++) reach = Math.max(reach, items[offsets[row + 1] - 1] + 1);
      return { first, end, spill: team.heap.reals(matrix.blockSize * (reach - end)) };
    });
    this.#job = team.prepare(productTask, { matrix, shares: this.#shares }, threads);
  }

  apply(x: Float64Array, y: Float64Array): void {
    this.#job.run(y.byteOffset, 1, x.byteOffset, 0);
  }

  /** r -= A x */
  subtractFrom(r: Float64Array, x: Float64Array): void {
    this.#job.run(r.byteOffset, -1, x.byteOffset, 1);
  }

  [Symbol.dispose](): void {
    this.#job[Symbol.dispose]();
    this.#team.heap.free(...this.#shares.map(({ spill }) => spill));
  }
}
