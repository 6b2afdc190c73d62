// One step of the blocked LDLᵀ of the selected front. The panel's rows are packed into strips of four, once as L
// and once as W = L D. The diagonal block's strips come first, and those below it start on a new strip.
import { at, clearAt, multiplyAdd } from './memory';
import { column, frontSize } from './selected-front';
import { STRIP_COLUMN, subtractTile } from './tile';

let firstColumn = 0;
let width = 0;
let diagonalStrips = 0;
let stripBytes: u64 = 0;
let packedL: u64 = 0;
let packedW: u64 = 0;

export function selectPanel(first: i32, columns: i32, bufferL: f64, bufferW: f64): void {
  firstColumn = first;
  width = columns;
  diagonalStrips = (columns + 3) >> 2;
  stripBytes = <u64>diagonalStrips * 4 * STRIP_COLUMN;
  packedL = <u64>bufferL;
  packedW = <u64>bufferW;
}

function stripColumn(buffer: u64, strip: i32, j: i32): u64 {
  return buffer + <u64>strip * stripBytes + <u64>j * STRIP_COLUMN;
}

/** Copies the part of a strip that lies in the front's triangle and before `endRow`; the rest is zero. */
function pack(strip: i32, row: i32, endRow: i32): void {
  for (let j = 0; j < width; j++) {
    const source = at(column(firstColumn + j), row);
    const target = stripColumn(packedW, strip, j);
    if (row >= firstColumn + j && row + 4 <= endRow) {
      v128.store(target, v128.load(source));
      v128.store(target, v128.load(source, 16), 16);
      continue;
    }
    for (let i = 0; i < 4; i++) {
      store<f64>(
        at(target, i),
        row + i >= firstColumn + j && row + i < endRow ? load<f64>(at(source, i)) : 0,
      );
    }
  }
}

/** Stores L in the front, with D on its diagonal. */
function unpack(strip: i32, row: i32, endRow: i32): void {
  for (let j = 0; j < width; j++) {
    const source = stripColumn(packedL, strip, j);
    const target = at(column(firstColumn + j), row);
    if (row > firstColumn + j && row + 4 <= endRow) {
      v128.store(target, v128.load(source));
      v128.store(target, v128.load(source, 16), 16);
      continue;
    }
    for (let i = max(0, firstColumn + j - row); i < min(4, endRow - row); i++) {
      store<f64>(at(target, i), row + i === firstColumn + j ? pivot(j) : load<f64>(at(source, i)));
    }
  }
}

function pivot(j: i32): f64 {
  return load<f64>(at(stripColumn(packedW, j >> 2, j), j & 3));
}

/** Solves W L₁₁ᵀ = A for one strip, four columns at a time, and scales it into L. */
function eliminate(strip: i32): void {
  const columns = min(width, 4 * strip + 4);
  for (let group = 0; group < columns; group += 4) {
    const first = stripColumn(packedW, strip, group);
    const known = stripColumn(packedW, strip, 0);
    subtractTile(
      known,
      stripColumn(packedL, group >> 2, 0),
      group,
      first,
      first + 32,
      first + 64,
      first + 96,
    );
    for (let j = group; j < min(group + 4, columns); j++) {
      const w = stripColumn(packedW, strip, j);
      let top = v128.load(w);
      let bottom = v128.load(w, 16);
      for (let q = group; q < j; q++) {
        const factor = f64x2.splat(-load<f64>(at(stripColumn(packedL, j >> 2, q), j & 3)));
        top = multiplyAdd(factor, v128.load(stripColumn(packedW, strip, q)), top);
        bottom = multiplyAdd(factor, v128.load(stripColumn(packedW, strip, q), 16), bottom);
      }
      v128.store(w, top);
      v128.store(w, bottom, 16);
      const reciprocal = f64x2.splat(1 / pivot(j));
      v128.store(stripColumn(packedL, strip, j), f64x2.mul(top, reciprocal));
      v128.store(stripColumn(packedL, strip, j), f64x2.mul(bottom, reciprocal), 16);
    }
  }
}

function finishStrip(strip: i32, row: i32, endRow: i32): void {
  pack(strip, row, endRow);
  eliminate(strip);
  unpack(strip, row, endRow);
}

export function factoriseDiagonalBlock(): void {
  for (let strip = 0; strip < diagonalStrips; strip++)
    finishStrip(strip, firstColumn + 4 * strip, firstColumn + width);
}

/** Finishes a range of the strips below the diagonal block. */
export function solveStrips(first: i32, end: i32): void {
  for (let k = first; k < end; k++) finishStrip(diagonalStrips + k, firstColumn + width + 4 * k, frontSize);
}

/** Subtracts L Wᵀ from the trailing triangle, in the rows of a range of strips. `tile` is room for 16 doubles. */
export function updateTrailing(first: i32, end: i32, tile: f64): void {
  const corner = firstColumn + width;
  const wholeStrips = min(end, (frontSize - corner) >> 2);
  for (let across = 0; across < end; across++) {
    const j = corner + 4 * across;
    const w = stripColumn(packedW, diagonalStrips + across, 0);
    if (across >= first) updateEdgeTile(across, w, j, <u64>tile);
    let down = max(first, across + 1);
    const c0 = column(j);
    const c1 = column(j + 1);
    const c2 = column(j + 2);
    const c3 = column(j + 3);
    for (; down < wholeStrips; down++) {
      const row = corner + 4 * down;
      const l = stripColumn(packedL, diagonalStrips + down, 0);
      subtractTile(l, w, width, at(c0, row), at(c1, row), at(c2, row), at(c3, row));
    }
    if (down < end) updateEdgeTile(down, w, j, <u64>tile);
  }
}

/** A tile that crosses the diagonal or the last row is computed aside. */
function updateEdgeTile(strip: i32, w: u64, j: i32, tile: u64): void {
  const row = firstColumn + width + 4 * strip;
  clearAt(tile, 16);
  subtractTile(
    stripColumn(packedL, diagonalStrips + strip, 0),
    w,
    width,
    tile,
    tile + 32,
    tile + 64,
    tile + 96,
  );
  for (let c = 0; c < 4; c++) {
    const target = at(column(j + c), row);
    for (let i = max(0, j + c - row); i < min(4, frontSize - row); i++) {
      store<f64>(at(target, i), load<f64>(at(target, i)) + load<f64>(at(tile, 4 * c + i)));
    }
  }
}
