// Assembly of a front, and substitution with its finished columns.
import { addScaledAt, at, clearAt, dotAt, loadInteger } from './memory';
import { bytesBeforeColumn, column, frontSize, pivotCount, select } from './selected-front';

// Threads that share a front own its columns in turns of 16.
let owner = 0;
let ownerCount = 1;

function owns(j: i32): bool {
  return ownerCount === 1 || (j >> 4) % ownerCount === owner;
}

export function selectFront(
  factor: f64,
  update: f64,
  size: i32,
  pivots: i32,
  thread: i32,
  threads: i32,
): void {
  select(<u64>factor, <u64>update, size, pivots);
  owner = thread;
  ownerCount = threads;
}

export function clearFront(): void {
  for (let j = 0; j < frontSize; j++) {
    if (owns(j)) clearAt(at(column(j), j), frontSize - j);
  }
}

/** Adds a block of the matrix at a row and a column of the front. Its entry (i, j) is at the given strides. */
export function addBlockToFront(
  block: f64,
  n: i32,
  rowStride: i32,
  columnStride: i32,
  row: i32,
  first: i32,
): void {
  for (let j = 0; j < n; j++) {
    if (!owns(first + j)) continue;
    const target = at(column(first + j), row);
    for (let i = row === first ? j : 0; i < n; i++) {
      const value = load<f64>(at(<u64>block, i * rowStride + j * columnStride));
      store<f64>(at(target, i), load<f64>(at(target, i)) + value);
    }
  }
}

/** Adds a child's update matrix; `positions` has the row of the front for each of its rows, ascending. */
export function extendAdd(update: f64, size: i32, positions: f64): void {
  const rows = <u64>positions;
  const rowsEnd = rows + <u64>size * 4;
  for (let j = 0; j < size; j++) {
    if (!owns(loadInteger(rows, j))) continue;
    const target = column(loadInteger(rows, j));
    let source = <u64>update + bytesBeforeColumn(size, j);
    for (let row = rows + <u64>j * 4; row < rowsEnd; row += 4, source += 8) {
      const entry = target + ((<u64>load<u32>(row)) << 3);
      store<f64>(entry, load<f64>(entry) + load<f64>(source));
    }
  }
}

/** Solves with L, then D, for the pivots of x, which has the front's rows; updates its other rows. */
export function substituteForward(x: f64): void {
  for (let j = 0; j < pivotCount; j++) {
    const pivot = at(column(j), j);
    const entry = at(<u64>x, j);
    addScaledAt(entry + 8, -load<f64>(entry), pivot + 8, frontSize - j - 1);
    store<f64>(entry, load<f64>(entry) / load<f64>(pivot));
  }
}

/** Solves with Lᵀ for the pivots of x, whose other rows are known. */
export function substituteBackward(x: f64): void {
  for (let j = pivotCount - 1; j >= 0; j--) {
    const entry = at(<u64>x, j);
    store<f64>(entry, load<f64>(entry) - dotAt(at(column(j), j + 1), entry + 8, frontSize - j - 1));
  }
}
