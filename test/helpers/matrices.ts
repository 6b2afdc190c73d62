import { levelOrder } from '../../core/linalg/orderings/level-order.ts';
import { graphOfCliques } from '../../core/linalg/sparse/graph.ts';
import { createMatrix, rowCount } from '../../core/linalg/sparse/symmetric-matrix.ts';
import { seededRandom } from '../../core/support/random.ts';

/** Calls `visit(i, j, index in values)` for each stored entry. */
export function forEachEntry({ blockSize: n, pattern }, visit) {
  for (let row = 0; row + 1 < pattern.offsets.length; row++) {
    for (let k = pattern.offsets[row]; k < pattern.offsets[row + 1]; k++) {
      for (let at = 0; at < n * n; at++)
        visit(n * row + Math.floor(at / n), n * pattern.items[k] + (at % n), k * n * n + at);
    }
  }
}

/** A diagonally dominant matrix with random entries on the pattern of these cliques. */
export function randomMatrix(team, cliques, vertices, blockSize, seed = 1) {
  const graph = graphOfCliques(cliques, vertices);
  const matrix = createMatrix(team.heap, graph, levelOrder(graph), blockSize);
  const random = seededRandom(seed);
  const sums = new Float64Array(blockSize * rowCount(matrix));
  forEachEntry(matrix, (i, j, at) => {
    if (i >= j) return;
    matrix.values[at] = random() - 0.7;
    if (Math.floor(i / blockSize) === Math.floor(j / blockSize)) {
      matrix.values[at + (j - i) * (blockSize - 1)] = matrix.values[at];
    }
    sums[i] += Math.abs(matrix.values[at]);
    sums[j] += Math.abs(matrix.values[at]);
  });
  forEachEntry(matrix, (i, j, at) => i === j && (matrix.values[at] = sums[i] + 0.01));
  return matrix;
}

/** A x, entry by entry. */
export function plainProduct(matrix, x) {
  const y = new Float64Array(x.length);
  forEachEntry(matrix, (i, j, at) => {
    if (i <= j) y[i] += matrix.values[at] * x[j];
    if (i < j) y[j] += matrix.values[at] * x[i];
  });
  return y;
}

/** The largest difference, over the largest expected magnitude. */
export function relativeError(actual, expected) {
  let [worst, scale] = [0, 0];
  expected.forEach((value, k) => {
    worst = Math.max(worst, Math.abs(actual[k] - value));
    scale = Math.max(scale, Math.abs(value));
  });
  return worst / scale;
}
