/** Inverts a small row-major matrix by Gauss-Jordan elimination with partial pivoting. */
export function inverse(matrix: ArrayLike<number>, size: number): Float64Array {
  const left = Float64Array.from(matrix);
  const right = new Float64Array(size * size);
  for (let i = 0; i < size; i++) right[i * size + i] = 1;
  for (let column = 0; column < size; column++) {
    let best = column;
    for (let i = column + 1; i < size; i++) {
      if (Math.abs(left[i * size + column]) > Math.abs(left[best * size + column])) best = i;
    }
    const pivot = left[best * size + column];
    if (pivot === 0) throw new RangeError('the matrix is singular');
    for (const half of [left, right]) {
      for (let j = 0; j < size; j++) {
        const scaled = half[best * size + j] / pivot;
        half[best * size + j] = half[column * size + j];
        half[column * size + j] = scaled;
      }
    }
    for (let i = 0; i < size; i++) {
      if (i === column) continue;
      const factor = left[i * size + column];
      for (let j = 0; j < size; j++) {
        left[i * size + j] -= factor * left[column * size + j];
        right[i * size + j] -= factor * right[column * size + j];
      }
    }
  }
  return right;
}
