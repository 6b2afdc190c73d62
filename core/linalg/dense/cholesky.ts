/**
 * Overwrites the lower triangle of a small row-major matrix with its Cholesky factor. Returns the first row whose
 * pivot is not positive, or -1.
 */
export function factoriseCholesky(matrix: Float64Array, size: number): number {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = matrix[i * size + j];
      for (let k = 0; k < j; k++) sum -= matrix[i * size + k] * matrix[j * size + k];
      if (j === i && !(sum > 0)) return i;
      matrix[i * size + j] = j < i ? sum / matrix[j * size + j] : Math.sqrt(sum);
    }
  }
  return -1;
}

/** Solves L y = b in place, for the vector that starts at `first`. */
export function solveLower(factor: Float64Array, size: number, x: Float64Array, first: number): void {
  for (let i = 0; i < size; i++) {
    let sum = x[first + i];
    for (let k = 0; k < i; k++) sum -= factor[i * size + k] * x[first + k];
    x[first + i] = sum / factor[i * size + i];
  }
}

/** Solves L Lᵀ x = b in place, for the vector that starts at `first`. */
export function solveCholesky(factor: Float64Array, size: number, x: Float64Array, first: number): void {
  solveLower(factor, size, x, first);
  for (let i = size - 1; i >= 0; i--) {
    let sum = x[first + i];
    for (let k = i + 1; k < size; k++) sum -= factor[k * size + i] * x[first + k];
    x[first + i] = sum / factor[i * size + i];
  }
}
