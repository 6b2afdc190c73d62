import type { Operator } from '../operator.ts';
import { selectRows, type SymmetricMatrix, unknownCount } from '../sparse/symmetric-matrix.ts';
import { defineTask, rowShareStart } from '../threads/task.ts';
import type { Team } from '../threads/team.ts';
import { invertDiagonalBlocks } from './block-diagonal.ts';

const ssorTask = defineTask<{ matrix: SymmetricMatrix; inverses: Float64Array; work: Float64Array }>(
  'ssor',
  ({ matrix, inverses, work }, { kernels, index, count }) => {
    const first = rowShareStart(matrix.pattern.offsets, index, count);
    const end = rowShareStart(matrix.pattern.offsets, index + 1, count);
    const shift = 8 * matrix.blockSize * first;
    return (r, z) => {
      kernels.combine(work.byteOffset + shift, 1, r + shift, 0, r + shift, matrix.blockSize * (end - first));
      selectRows(kernels, matrix, first, end);
      kernels.symmetricGaussSeidel(z, inverses.byteOffset, work.byteOffset);
    };
  },
);

/** Block SSOR with ω = 1. Each thread sweeps its own rows, and leaves out their coupling to the others'. */
export function ssor(team: Team, matrix: SymmetricMatrix): Operator {
  const inverses = invertDiagonalBlocks(team, matrix);
  const work = team.heap.reals(unknownCount(matrix));
  const job = team.prepare(ssorTask, { matrix, inverses, work }, team.threadsFor(matrix.values.length));
  return {
    size: work.length,
    apply: (r, z) => job.run(r.byteOffset, z.byteOffset),
    [Symbol.dispose]: () => {
      job[Symbol.dispose]();
      team.heap.free(inverses, work);
    },
  };
}
