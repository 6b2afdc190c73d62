// Loops over a block matrix whose blocks need not be square, and of which every entry is stored.
import { addProduct } from './block';
import { at, clearAt, loadInteger, multiplyAdd } from './memory';

let offsets: u64 = 0;
let columns: u64 = 0;
let values: u64 = 0;
let blockRows = 0;
let blockColumns = 0;

export function selectMatrix(rowOffsets: f64, items: f64, blocks: f64, height: i32, width: i32): void {
  offsets = <u64>rowOffsets;
  columns = <u64>items;
  values = <u64>blocks;
  blockRows = height;
  blockColumns = width;
}

function blockAt(index: i32): u64 {
  return values + <u64>index * <u64>(8 * blockRows * blockColumns);
}

/** y = A x, or y += A x, on a range of rows. */
export function multiplyRows(y: f64, x: f64, first: i32, end: i32, accumulate: bool): void {
  for (let row = first; row < end; row++) {
    const target = at(<u64>y, blockRows * row);
    if (!accumulate) clearAt(target, blockRows);
    for (let k = loadInteger(offsets, row); k < loadInteger(offsets, row + 1); k++) {
      addProduct(
        target,
        1,
        blockAt(k),
        at(<u64>x, blockColumns * loadInteger(columns, k)),
        blockRows,
        blockColumns,
      );
    }
  }
}

/** c += a b, for three rows of b and three of its columns. The strides are in bytes. */
function addThreeByThree(c: u64, a: u64, b: u64, height: i32, strideA: u64, strideB: u64): void {
  const left0 = v128.load(b);
  const left1 = v128.load(b + strideB);
  const left2 = v128.load(b + 2 * strideB);
  const right0 = v128.load64_zero(b, 16);
  const right1 = v128.load64_zero(b + strideB, 16);
  const right2 = v128.load64_zero(b + 2 * strideB, 16);
  for (let i = 0; i < height; i++, a += strideA, c += strideB) {
    const a0 = v128.load64_splat(a);
    const a1 = v128.load64_splat(a, 8);
    const a2 = v128.load64_splat(a, 16);
    v128.store(c, multiplyAdd(a2, left2, multiplyAdd(a1, left1, multiplyAdd(a0, left0, v128.load(c)))));
    const right = multiplyAdd(
      a2,
      right2,
      multiplyAdd(a1, right1, multiplyAdd(a0, right0, v128.load64_zero(c, 16))),
    );
    store<f64>(c, f64x2.extract_lane(right, 0), 16);
  }
}

/** c += a b, where b is a block of the selected matrix and a has `height` rows. */
function addBlockProduct(c: u64, a: u64, b: u64, height: i32): void {
  const inner = blockRows;
  const width = blockColumns;
  if (inner % 3 === 0 && width % 3 === 0) {
    for (let k = 0; k < inner; k += 3) {
      for (let j = 0; j < width; j += 3) {
        addThreeByThree(at(c, j), at(a, k), at(b, k * width + j), height, <u64>inner * 8, <u64>width * 8);
      }
    }
    return;
  }
  for (let i = 0; i < height; i++) {
    for (let j = 0; j < width; j++) {
      let sum = load<f64>(at(c, i * width + j));
      for (let k = 0; k < inner; k++)
        sum += load<f64>(at(a, i * inner + k)) * load<f64>(at(b, k * width + j));
      store<f64>(at(c, i * width + j), sum);
    }
  }
}

/**
 * Multiplies one sparse block row by the selected matrix (Gustavson), and returns the number of blocks in the
 * result. With a `height` of 0 it finds the columns alone. `slots` is zero for every column, before and after.
 */
export function multiplySparseRow(
  count: i32,
  rowColumns: f64,
  rowBlocks: f64,
  height: i32,
  resultColumns: f64,
  resultBlocks: f64,
  slots: f64,
): i32 {
  const resultSize = height * blockColumns;
  const slotOfColumn = <u64>slots;
  let found = 0;
  for (let entry = 0; entry < count; entry++) {
    const row = loadInteger(<u64>rowColumns, entry);
    const left = at(<u64>rowBlocks, entry * height * blockRows);
    const end = loadInteger(offsets, row + 1);
    for (let k = loadInteger(offsets, row); k < end; k++) {
      const column = loadInteger(columns, k);
      let slot = loadInteger(slotOfColumn, column);
      if (slot === 0) {
        store<i32>(<u64>resultColumns + <u64>found * 4, column);
        clearAt(at(<u64>resultBlocks, found * resultSize), resultSize);
        slot = ++found;
        store<i32>(slotOfColumn + <u64>column * 4, slot);
      }
      if (height > 0)
        addBlockProduct(at(<u64>resultBlocks, (slot - 1) * resultSize), left, blockAt(k), height);
    }
  }
  for (let k = 0; k < found; k++) store<i32>(slotOfColumn + <u64>loadInteger(<u64>resultColumns, k) * 4, 0);
  return found;
}
