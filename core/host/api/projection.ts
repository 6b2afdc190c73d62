// A projection is a 4 × 4 matrix, by rows, from the model to pixels across, pixels down and depth.

/** Turns a projection onto the cube from -1 to 1 into one onto a view of this size. */
export function inPixels(matrix: readonly number[], width: number, height: number): number[] {
  const w = matrix.slice(12);
  return [
    ...w.map((last, k) => ((last + matrix[k]) * width) / 2),
    ...w.map((last, k) => ((last - matrix[4 + k]) * height) / 2),
    ...matrix.slice(8),
  ];
}

/** For each point: x, y, depth, and the divisor w. One behind the eye has NaN for x and y. */
export function project(matrix: readonly number[], points: ArrayLike<number>): Float64Array {
  const seen = new Float64Array((4 * points.length) / 3);
  for (let from = 0, to = 0; from < points.length; from += 3, to += 4) {
    for (let row = 0; row < 4; row++) {
      let sum = matrix[4 * row + 3];
      for (let axis = 0; axis < 3; axis++) sum += matrix[4 * row + axis] * points[from + axis];
      seen[to + row] = sum;
    }
    const w = seen[to + 3];
    for (let row = 0; row < 3; row++) seen[to + row] = w > 0 ? seen[to + row] / w : NaN;
  }
  return seen;
}

/** In pixels. */
export interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}
