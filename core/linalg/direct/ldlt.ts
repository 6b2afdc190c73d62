import { accumulate, inversePermutation, type Lists, type NumberArray } from '../../support/arrays.ts';
import type { Operator } from '../operator.ts';
import { diagonalEntry, rowCount, type SymmetricMatrix, unknownCount } from '../sparse/symmetric-matrix.ts';
import type { Team } from '../threads/team.ts';
import { analysePattern, type FrontTree, pivotCount, updateSize } from './front-tree.ts';
import { type BlocksByColumn, factoriseTask, PANEL_WIDTH } from './multifrontal.ts';
import { type Schedule, scheduleFronts } from './schedule.ts';

/** All that can be known of a factorisation from the pattern. */
export interface FactorisationPlan {
  readonly tree: FrontTree;
  readonly schedule: Schedule;
  readonly threads: number;
}

export function planFactorisation(
  team: Team,
  matrix: SymmetricMatrix,
  tree = analysePattern(matrix),
): FactorisationPlan {
  const threads = team.threadsFor(matrix.values.length);
  return { tree, schedule: scheduleFronts(tree, threads), threads };
}

function blocksByColumn({ offsets, items }: Lists, columnOf: Int32Array): BlocksByColumn {
  const result = {
    offsets: new Int32Array(offsets.length),
    items: new Int32Array(items.length),
    rows: new Int32Array(items.length),
  };
  for (let row = 0; row < columnOf.length; row++) {
    for (let k = offsets[row]; k < offsets[row + 1]; k++)
      result.offsets[Math.min(columnOf[row], columnOf[items[k]]) + 1]++;
  }
  accumulate(result.offsets);
  const next = result.offsets.slice();
  for (let row = 0; row < columnOf.length; row++) {
    for (let k = offsets[row]; k < offsets[row + 1]; k++) {
      const slot = next[Math.min(columnOf[row], columnOf[items[k]])]++;
      result.items[slot] = columnOf[items[k]] < columnOf[row] ? ~k : k;
      result.rows[slot] = Math.max(columnOf[row], columnOf[items[k]]);
    }
  }
  return result;
}

/** A supernodal multifrontal LDLᵀ without pivoting. As an operator it is the matrix's inverse. */
export class Ldlt implements Operator {
  readonly size: number;
  readonly #team: Team;
  readonly #matrix: SymmetricMatrix;
  readonly #plan: FactorisationPlan;
  readonly #factor: Float64Array;
  /** A vector on the rows of one front. */
  readonly #local: Float64Array;

  constructor(team: Team, matrix: SymmetricMatrix, plan = planFactorisation(team, matrix)) {
    const { factorOffsets, largestFronts } = plan.schedule;
    this.size = unknownCount(matrix);
    this.#team = team;
    this.#matrix = matrix;
    this.#plan = plan;
    this.#local = team.heap.reals(Math.max(...largestFronts));
    this.#factor = team.heap.reals(factorOffsets[factorOffsets.length - 1]);
    this.factorise();
  }

  /** Factorises the matrix's present values. */
  factorise(): void {
    const { heap } = this.#team;
    const { tree, schedule, threads } = this.#plan;
    const temporaries: NumberArray[] = [];
    const own = <Values extends NumberArray>(array: Values): Values => {
      temporaries.push(array);
      return array;
    };
    const share = ({ offsets, items }: Lists): Lists => ({
      offsets: own(heap.copy(offsets)),
      items: own(heap.copy(items)),
    });
    const blocks = blocksByColumn(this.#matrix.pattern, inversePermutation(tree.pivots.items));
    const data = {
      matrix: this.#matrix,
      blocks: { ...share(blocks), rows: own(heap.copy(blocks.rows)) },
      tree: {
        blockSize: tree.blockSize,
        pivots: share(tree.pivots),
        updateRows: share(tree.updateRows),
        children: share(tree.children),
        parents: own(heap.copy(tree.parents)),
      },
      schedule: {
        ...schedule,
        lanes: share(schedule.lanes),
        factorOffsets: own(heap.copy(schedule.factorOffsets)),
        updateOffsets: own(heap.copy(schedule.updateOffsets)),
      },
      factor: this.#factor,
      stack: own(heap.reals(schedule.stackLength)),
      panels: schedule.largestFronts.map((size) => own(heap.reals(2 * (size + 8) * PANEL_WIDTH))),
      scratch: Array.from({ length: threads }, () => ({
        frontRows: own(heap.integers(rowCount(this.#matrix))),
        positions: own(heap.integers(this.#local.length)),
        tile: own(heap.reals(16)),
      })),
      ticket: own(heap.integers(1)),
    };
    this.#team.run(factoriseTask, data, threads);
    heap.free(...temporaries);
  }

  /**
   * The smallest ratio of a pivot to its diagonal entry in the matrix, and its unknown. The search ends at the
   * first ratio that is not positive, since the pivots after it mean nothing in a matrix that should be definite.
   */
  weakestPivot(): { ratio: number; unknown: number } {
    const { tree, schedule } = this.#plan;
    const n = tree.blockSize;
    const weakest = { ratio: Infinity, unknown: -1 };
    for (let front = 0; front < tree.parents.length; front++) {
      const size = pivotCount(tree, front) + updateSize(tree, front);
      for (let j = 0, at = schedule.factorOffsets[front]; j < pivotCount(tree, front); at += size - j++) {
        const unknown = n * tree.pivots.items[tree.pivots.offsets[front] + Math.floor(j / n)] + (j % n);
        const ratio = this.#factor[at] / diagonalEntry(this.#matrix, unknown);
        if (!(ratio > 0)) return { ratio, unknown };
        if (ratio < weakest.ratio) Object.assign(weakest, { ratio, unknown });
      }
    }
    return weakest;
  }

  apply(b: Float64Array, x: Float64Array): void {
    const { kernels } = this.#team;
    const fronts = this.#plan.tree.parents.length;
    x.set(b);
    for (let front = 0; front < fronts; front++) {
      this.#exchange(front, x, 'gather');
      kernels.substituteForward(this.#local.byteOffset);
      this.#exchange(front, x, 'scatter');
    }
    for (let front = fronts - 1; front >= 0; front--) {
      this.#exchange(front, x, 'gather');
      kernels.substituteBackward(this.#local.byteOffset);
      this.#exchange(front, x, 'scatter');
    }
  }

  [Symbol.dispose](): void {
    this.#team.heap.free(this.#factor, this.#local);
  }

  /** Selects a front, and copies its rows between x and the local vector. */
  #exchange(front: number, x: Float64Array, direction: 'gather' | 'scatter'): void {
    const { tree, schedule } = this.#plan;
    const { pivots, updateRows, blockSize: n } = tree;
    const local = this.#local;
    const pivotBlocks = pivots.offsets[front + 1] - pivots.offsets[front];
    const size = n * pivotBlocks + updateSize(tree, front);
    for (let k = 0; n * k < size; k++) {
      const column =
        k < pivotBlocks
          ? pivots.offsets[front] + k
          : updateRows.items[updateRows.offsets[front] + k - pivotBlocks];
      const first = n * pivots.items[column];
      if (direction === 'gather') for (let i = 0; i < n; i++) local[n * k + i] = x[first + i];
      else for (let i = 0; i < n; i++) x[first + i] = local[n * k + i];
    }
    const factor = this.#factor.byteOffset + 8 * schedule.factorOffsets[front];
    this.#team.kernels.selectFront(factor, 0, size, n * pivotBlocks, 0, 1);
  }
}
