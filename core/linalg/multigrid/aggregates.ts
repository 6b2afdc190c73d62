import { accumulate, type Lists } from '../../support/arrays.ts';
import { rowCount, type SymmetricMatrix } from '../sparse/symmetric-matrix.ts';

/** A coupling is strong from this share of the strongest at either of its ends. */
const STRONG = 0.1;

export interface Aggregates {
  /** For each block row; -1 where it is coupled to nothing. */
  readonly labels: Int32Array;
  readonly count: number;
}

/** Each block's norm over the geometric mean of its two diagonal blocks': small across a jump in stiffness. */
function couplings({ blockSize, pattern, values }: SymmetricMatrix): Float32Array {
  const { offsets, items } = pattern;
  const size = blockSize ** 2;
  const squaredNorm = (block: number): number => {
    let sum = 0;
    for (let k = block * size; k < (block + 1) * size; k++) sum += values[k] * values[k];
    return sum;
  };
  const diagonal = Float64Array.from(offsets.subarray(0, -1), (block) => Math.sqrt(squaredNorm(block)));
  const result = new Float32Array(items.length);
  for (let row = 0; row < diagonal.length; row++) {
    for (let k = offsets[row] + 1; k < offsets[row + 1]; k++) {
      result[k] = Math.sqrt(squaredNorm(k) / (diagonal[row] * diagonal[items[k]]));
    }
  }
  return result;
}

/** The strong neighbours of each row, and its strongest of all (-1 if it has none). */
function strongGraph(matrix: SymmetricMatrix): { strong: Lists; strongest: Int32Array } {
  const { offsets, items } = matrix.pattern;
  const rows = rowCount(matrix);
  const strength = couplings(matrix);
  const forEachCoupling = (visit: (from: number, to: number, strength: number) => void): void => {
    for (let row = 0; row < rows; row++) {
      for (let k = offsets[row] + 1; k < offsets[row + 1]; k++) {
        if (strength[k] === 0) continue;
        visit(row, items[k], strength[k]);
        visit(items[k], row, strength[k]);
      }
    }
  };
  const greatest = new Float32Array(rows);
  const strongest = new Int32Array(rows).fill(-1);
  forEachCoupling((from, to, value) => {
    if (value <= greatest[from]) return;
    greatest[from] = value;
    strongest[from] = to;
  });
  const isStrong = (from: number, to: number, value: number): boolean =>
    value >= STRONG * Math.max(greatest[from], greatest[to]);
  const strongOffsets = new Int32Array(rows + 1);
  forEachCoupling((from, to, value) => isStrong(from, to, value) && strongOffsets[from + 1]++);
  accumulate(strongOffsets);
  const neighbours = new Int32Array(strongOffsets[rows]);
  const next = strongOffsets.slice();
  forEachCoupling((from, to, value) => isStrong(from, to, value) && (neighbours[next[from]++] = to));
  return { strong: { offsets: strongOffsets, items: neighbours }, strongest };
}

/** Vaněk's aggregation: whole strong neighbourhoods first, and then each row that is left joins a neighbour's. */
export function aggregate(matrix: SymmetricMatrix): Aggregates {
  const { strong, strongest } = strongGraph(matrix);
  const { offsets, items } = strong;
  const cores = new Int32Array(strongest.length).fill(-1);
  let count = 0;
  for (let row = 0; row < cores.length; row++) {
    let untouched = cores[row] < 0 && offsets[row + 1] > offsets[row];
    for (let k = offsets[row]; untouched && k < offsets[row + 1]; k++) untouched = cores[items[k]] < 0;
    if (!untouched) continue;
    for (let k = offsets[row]; k < offsets[row + 1]; k++) cores[items[k]] = count;
    cores[row] = count++;
  }

  const labels = cores.slice();
  const votes = new Int32Array(count);
  for (let row = 0; row < labels.length; row++) {
    if (cores[row] >= 0) continue;
    for (let k = offsets[row], most = 0; k < offsets[row + 1]; k++) {
      const core = cores[items[k]];
      if (core < 0 || ++votes[core] <= most) continue;
      most = votes[core];
      labels[row] = core;
    }
    for (let k = offsets[row]; k < offsets[row + 1]; k++)
      if (cores[items[k]] >= 0) votes[cores[items[k]]] = 0;
  }
  strongest.forEach((neighbour, row) => {
    if (labels[row] < 0 && neighbour >= 0) labels[row] = labels[neighbour];
  });
  return { labels, count };
}
