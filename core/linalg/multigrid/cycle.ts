import type { Operator } from '../operator.ts';
import type { Team } from '../threads/team.ts';
import { Vectors } from '../vectors.ts';
import type { Hierarchy } from './hierarchy.ts';

export type CycleKind = 'v' | 'w' | 'full';

/** A level's vectors: its residual, and the problem that it hands down. */
interface Work {
  readonly residual: Float64Array;
  readonly coarseB: Float64Array;
  readonly coarseX: Float64Array;
}

/** One multigrid cycle from a zero guess. Every kind is symmetric and positive definite, as CG needs. */
export class MultigridCycle implements Operator {
  readonly size: number;
  readonly #hierarchy: Hierarchy;
  readonly #kind: CycleKind;
  /** For each level, and the coarsest. */
  readonly #vectors: readonly Vectors[];
  readonly #work: readonly Work[];

  /** Takes the hierarchy over. */
  constructor(team: Team, hierarchy: Hierarchy, kind: CycleKind) {
    const vectors = [...hierarchy.levels, hierarchy.coarsest].map(({ size }) => new Vectors(team, size));
    this.size = vectors[0].size;
    this.#hierarchy = hierarchy;
    this.#kind = kind;
    this.#vectors = vectors;
    this.#work = hierarchy.levels.map((_, depth) => ({
      residual: vectors[depth].create(),
      coarseB: vectors[depth + 1].create(),
      coarseX: vectors[depth + 1].create(),
    }));
  }

  apply(b: Float64Array, x: Float64Array): void {
    this.#solve(0, b, x, this.#kind);
  }

  [Symbol.dispose](): void {
    for (const part of [...this.#vectors, this.#hierarchy]) part[Symbol.dispose]();
  }

  #solve(depth: number, b: Float64Array, x: Float64Array, kind: CycleKind): void {
    if (depth === this.#work.length) return this.#hierarchy.coarsest.apply(b, x);
    this.#vectors[depth].clear(x);
    this.#vectors[depth].copy(this.#work[depth].residual, b);
    if (kind === 'full') {
      // Full multigrid starts from the coarse answer. Ending with the same correction makes it symmetric.
      this.#correct(depth, x, 'full');
      this.#updateResidual(depth, b, x);
      this.#smoothAndCorrect(depth, b, x, 'v', true);
      this.#correct(depth, x, 'full');
    } else if (kind === 'w' && depth > 0) {
      this.#smoothAndCorrect(depth, b, x, 'w', true);
      this.#smoothAndCorrect(depth, b, x, 'w', false);
    } else {
      this.#smoothAndCorrect(depth, b, x, kind, false);
    }
  }

  #smoothAndCorrect(
    depth: number,
    b: Float64Array,
    x: Float64Array,
    kind: CycleKind,
    keepResidual: boolean,
  ): void {
    const { smoother } = this.#hierarchy.levels[depth];
    const { residual } = this.#work[depth];
    smoother.smooth(x, residual, true);
    this.#correct(depth, x, kind);
    this.#updateResidual(depth, b, x);
    smoother.smooth(x, residual, keepResidual);
  }

  /** x += P A⁻¹ Pᵀ r, with a cycle for the coarse inverse. */
  #correct(depth: number, x: Float64Array, kind: CycleKind): void {
    const { restriction, prolongation } = this.#hierarchy.levels[depth];
    const { residual, coarseB, coarseX } = this.#work[depth];
    restriction.apply(residual, coarseB);
    this.#solve(depth + 1, coarseB, coarseX, kind);
    prolongation.addTo(x, coarseX);
  }

  #updateResidual(depth: number, b: Float64Array, x: Float64Array): void {
    const { residual } = this.#work[depth];
    this.#vectors[depth].copy(residual, b);
    this.#hierarchy.levels[depth].smoother.product.subtractFrom(residual, x);
  }
}
