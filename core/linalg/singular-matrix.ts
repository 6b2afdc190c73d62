/** A matrix that should be positive definite is not. The caller knows what the unknown stands for. */
export class SingularMatrix extends Error {
  readonly unknown: number;

  constructor(unknown: number) {
    super(`the matrix is singular at unknown ${unknown}`);
    this.unknown = unknown;
  }
}
