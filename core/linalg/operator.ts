/** A linear map on vectors in the heap. Matrices, preconditioners, factorisations and cycles are all this. */
export interface Operator extends Disposable {
  readonly size: number;
  /** y = A x, where y is another vector than x. */
  apply(x: Float64Array, y: Float64Array): void;
}
