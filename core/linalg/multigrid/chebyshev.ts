import { largestEigenvalue } from '../eigen/largest-eigenvalue.ts';
import { BlockDiagonal } from '../preconditioners/block-diagonal.ts';
import { MatrixProduct } from '../sparse/product.ts';
import { diagonalEntry, type SymmetricMatrix } from '../sparse/symmetric-matrix.ts';
import type { Team } from '../threads/team.ts';
import { Vectors } from '../vectors.ts';

const DEGREE = 3;
/** The smoother damps the eigenvalues from the largest down to this share of it; coarser levels do the rest. */
const LOWEST_SHARE = 1 / 15;
/** The estimate is from below, and an eigenvalue above the range would be amplified. */
const SAFETY = 1.1;

/** A polynomial in D⁻¹ A. It needs only products, so it smooths the same on any number of threads. */
export class ChebyshevSmoother implements Disposable {
  readonly product: MatrixProduct;
  readonly diagonal: BlockDiagonal;
  readonly vectors: Vectors;
  /** Of D⁻¹ A. */
  readonly largestEigenvalue: number;
  readonly #step: Float64Array;

  /** Takes `diagonal` over. */
  constructor(team: Team, matrix: SymmetricMatrix, diagonal = new BlockDiagonal(team, matrix)) {
    this.diagonal = diagonal;
    this.product = new MatrixProduct(team, matrix);
    this.vectors = new Vectors(team, this.product.size);
    this.largestEigenvalue = largestEigenvalue(team, this.product, this.diagonal, (k) =>
      Math.sqrt(diagonalEntry(matrix, k)),
    );
    this.#step = this.vectors.create();
  }

  /** Improves x, whose residual is r. Afterwards r is still its residual only if `keepResidual` asks for that. */
  smooth(x: Float64Array, r: Float64Array, keepResidual: boolean): void {
    const highest = SAFETY * this.largestEigenvalue;
    const centre = (highest * (1 + LOWEST_SHARE)) / 2;
    const halfWidth = highest - centre;
    let rho = halfWidth / centre;
    this.diagonal.update(this.#step, 0, 1 / centre, r);
    for (let k = 1; k < DEGREE; k++) {
      this.vectors.addScaled(x, 1, this.#step);
      this.product.subtractFrom(r, this.#step);
      const nextRho = 1 / ((2 * centre) / halfWidth - rho);
      this.diagonal.update(this.#step, nextRho * rho, (2 * nextRho) / halfWidth, r);
      rho = nextRho;
    }
    this.vectors.addScaled(x, 1, this.#step);
    if (keepResidual) this.product.subtractFrom(r, this.#step);
  }

  [Symbol.dispose](): void {
    for (const part of [this.product, this.diagonal, this.vectors]) part[Symbol.dispose]();
  }
}
