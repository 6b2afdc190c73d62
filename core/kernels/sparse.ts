// Loops over a range of rows of a symmetric block matrix, of which the upper triangle is stored.
import { addProduct, addTransposedProduct, addTransposedProduct3 } from './block';
import { at, clearAt, laneSum, loadInteger, multiplyAdd } from './memory';

// The selected rows. Each thread has its own instance of this module, and so its own selection.
let offsets: u64 = 0;
let columns: u64 = 0;
let values: u64 = 0;
let blockSize = 0;
let firstRow = 0;
let endRow = 0;

export function selectRows(
  rowOffsets: f64,
  blockColumns: f64,
  blocks: f64,
  size: i32,
  first: i32,
  end: i32,
): void {
  offsets = <u64>rowOffsets;
  columns = <u64>blockColumns;
  values = <u64>blocks;
  blockSize = size;
  firstRow = first;
  endRow = end;
}

function blockAt(blocks: u64, index: i32): u64 {
  return blocks + <u64>index * <u64>(8 * blockSize * blockSize);
}

/**
 * y += scale · A · x. What the lower triangle adds to rows past the selection goes to `spill`, which is indexed
 * like y, since those rows belong to another thread.
 */
export function addSymmetricProduct(y: f64, spill: f64, scale: f64, x: f64): void {
  if (blockSize === 3) addSymmetricProduct3(<u64>y, <u64>(<i64>spill), scale, <u64>x);
  else addSymmetricProductOfAnySize(<u64>y, <u64>(<i64>spill), scale, <u64>x);
}

function addSymmetricProductOfAnySize(y: u64, spill: u64, scale: f64, x: u64): void {
  const n = blockSize;
  for (let i = firstRow; i < endRow; i++) {
    for (let k = loadInteger(offsets, i); k < loadInteger(offsets, i + 1); k++) {
      const j = loadInteger(columns, k);
      addProduct(at(y, n * i), scale, blockAt(values, k), at(x, n * j), n, n);
      if (j === i) continue;
      addTransposedProduct(at(j < endRow ? y : spill, n * j), scale, blockAt(values, k), at(x, n * i), n, n);
    }
  }
}

function addSymmetricProduct3(y: u64, spill: u64, scale: f64, x: u64): void {
  const end = <u64>endRow * 24;
  let block = blockAt(values, loadInteger(offsets, firstRow));
  let column = columns + <u64>loadInteger(offsets, firstRow) * 4;
  for (let i = firstRow; i < endRow; i++) {
    const own = <u64>i * 24;
    const x0 = scale * load<f64>(x + own);
    const x1 = scale * load<f64>(x + own, 8);
    const x2 = scale * load<f64>(x + own, 16);
    addTransposedProduct3(y + own, block, x0, x1, x2);
    // Rows 0 and 1 of the block times x, then row 2; the third column's share is kept apart in `last`.
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    let sum2 = sum0;
    let last0: f64 = 0;
    let last1: f64 = 0;
    let last2: f64 = 0;
    const rowEnd = columns + <u64>loadInteger(offsets, i + 1) * 4;
    for (column += 4, block += 72; column < rowEnd; column += 4, block += 72) {
      const other = <u64>load<u32>(column) * 24;
      const top = v128.load(x + other);
      const bottom = load<f64>(x + other, 16);
      sum0 = multiplyAdd(v128.load(block), top, sum0);
      sum1 = multiplyAdd(v128.load(block, 24), top, sum1);
      sum2 = multiplyAdd(v128.load(block, 48), top, sum2);
      last0 += load<f64>(block, 16) * bottom;
      last1 += load<f64>(block, 40) * bottom;
      last2 += load<f64>(block, 64) * bottom;
      addTransposedProduct3(select<u64>(y, spill, other < end) + other, block, x0, x1, x2);
    }
    store<f64>(y + own, load<f64>(y + own) + scale * (laneSum(sum0) + last0));
    store<f64>(y + own, load<f64>(y + own, 8) + scale * (laneSum(sum1) + last1), 8);
    store<f64>(y + own, load<f64>(y + own, 16) + scale * (laneSum(sum2) + last2), 16);
  }
}

/** z = keep · z + scale · D⁻¹ r on the selected rows, given the inverses of the diagonal blocks. */
export function applyInverseDiagonal(z: f64, keep: f64, scale: f64, inverses: f64, r: f64): void {
  const n = blockSize;
  for (let i = firstRow; i < endRow; i++) {
    const target = at(<u64>z, n * i);
    for (let c = 0; c < n; c++) store<f64>(at(target, c), keep === 0 ? 0 : keep * load<f64>(at(target, c)));
    addProduct(target, scale, blockAt(<u64>inverses, i), at(<u64>r, n * i), n, n);
  }
}

/** Solves (D + L) D⁻¹ (D + U) z = r within the selected rows, overwriting r. */
export function symmetricGaussSeidel(solution: f64, inverses: f64, residual: f64): void {
  const n = blockSize;
  const z = <u64>solution;
  const r = <u64>residual;
  for (let i = firstRow; i < endRow; i++) {
    clearAt(at(z, n * i), n);
    addProduct(at(z, n * i), 1, blockAt(<u64>inverses, i), at(r, n * i), n, n);
    for (let k = loadInteger(offsets, i) + 1; k < loadInteger(offsets, i + 1); k++) {
      const j = loadInteger(columns, k);
      if (j < endRow) addTransposedProduct(at(r, n * j), -1, blockAt(values, k), at(z, n * i), n, n);
    }
  }
  for (let i = endRow - 1; i >= firstRow; i--) {
    for (let k = loadInteger(offsets, i) + 1; k < loadInteger(offsets, i + 1); k++) {
      const j = loadInteger(columns, k);
      if (j < endRow) addProduct(at(r, n * i), -1, blockAt(values, k), at(z, n * j), n, n);
    }
    clearAt(at(z, n * i), n);
    addProduct(at(z, n * i), 1, blockAt(<u64>inverses, i), at(r, n * i), n, n);
  }
}
