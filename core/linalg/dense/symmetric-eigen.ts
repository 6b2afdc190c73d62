const MAX_SWEEPS = 60;

/**
 * Diagonalises a small symmetric row-major matrix in place by cyclic Jacobi rotations. The eigenvalues are left
 * on its diagonal, in no order, and row `k` of `vectors` becomes the unit eigenvector of the `k`-th.
 */
export function diagonalise(matrix: Float64Array, size: number, vectors: Float64Array): void {
  vectors.fill(0);
  let largest = 0;
  for (let k = 0; k < size * size; k++) largest = Math.max(largest, Math.abs(matrix[k]));
  for (let i = 0; i < size; i++) vectors[i * size + i] = 1;
  const negligible = 1e-3 * Number.EPSILON * largest;
  for (let sweep = 0, rotated = true; rotated && sweep < MAX_SWEEPS; sweep++) {
    rotated = false;
    for (let p = 0; p < size; p++) {
      for (let q = p + 1; q < size; q++) {
        const coupling = matrix[p * size + q];
        if (Math.abs(coupling) <= negligible) continue;
        rotated = true;
        const theta = (matrix[q * size + q] - matrix[p * size + p]) / (2 * coupling);
        const tangent = (theta < 0 ? -1 : 1) / (Math.abs(theta) + Math.sqrt(theta * theta + 1));
        const cosine = 1 / Math.sqrt(tangent * tangent + 1);
        const sine = tangent * cosine;
        rotate(matrix, p, q, size, size, cosine, sine);
        rotate(matrix, p * size, q * size, 1, size, cosine, sine);
        rotate(vectors, p * size, q * size, 1, size, cosine, sine);
        matrix[p * size + q] = matrix[q * size + p] = 0;
      }
    }
  }
}

/** Rotates two rows or two columns, given by their first entries and their stride. */
function rotate(
  matrix: Float64Array,
  first: number,
  second: number,
  stride: number,
  count: number,
  cosine: number,
  sine: number,
): void {
  for (let k = 0; k < count * stride; k += stride) {
    const a = matrix[first + k];
    const b = matrix[second + k];
    matrix[first + k] = cosine * a - sine * b;
    matrix[second + k] = sine * a + cosine * b;
  }
}
