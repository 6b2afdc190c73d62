// A front is a lower triangle packed by columns. Its pivot columns lie in the factor, where they stay; the others
// are its update matrix, which lies on a stack until the parent has taken it.

let pivotBase: u64 = 0;
let updateBase: u64 = 0;
export let frontSize = 0;
export let pivotCount = 0;

/** The bytes before column j of a packed triangle of this size. */
export function bytesBeforeColumn(size: i32, j: i32): u64 {
  return <u64>j * <u64>(2 * size - j + 1) * 4;
}

export function select(factor: u64, update: u64, size: i32, pivots: i32): void {
  frontSize = size;
  pivotCount = pivots;
  pivotBase = factor;
  updateBase = update - bytesBeforeColumn(size, pivots);
}

/** Where row 0 of column j would be. Only rows from j on exist. */
export function column(j: i32): u64 {
  return (j < pivotCount ? pivotBase : updateBase) + bytesBeforeColumn(frontSize, j) - <u64>j * 8;
}
