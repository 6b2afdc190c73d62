// Products with one small row-major block.
import { addScaledAt, at, laneSum, multiplyAdd } from './memory';

function rowProduct3(row: u64, x01: v128, x2: f64): f64 {
  return laneSum(f64x2.mul(v128.load(row), x01)) + load<f64>(row, 16) * x2;
}

function rowProduct(row: u64, x: u64, columns: i32): f64 {
  let pairs = f64x2.splat(0);
  let j = 0;
  for (; j + 1 < columns; j += 2) pairs = multiplyAdd(v128.load(at(row, j)), v128.load(at(x, j)), pairs);
  return laneSum(pairs) + (j < columns ? load<f64>(at(row, j)) * load<f64>(at(x, j)) : 0);
}

function addProduct3(y: u64, scale: f64, block: u64, x: u64): void {
  const x01 = v128.load(x);
  const x2 = load<f64>(x, 16);
  const top = f64x2(rowProduct3(block, x01, x2), rowProduct3(block + 24, x01, x2));
  v128.store(y, multiplyAdd(f64x2.splat(scale), top, v128.load(y)));
  store<f64>(y, load<f64>(y, 16) + scale * rowProduct3(block + 48, x01, x2), 16);
}

/** y += scale · block · x */
export function addProduct(y: u64, scale: f64, block: u64, x: u64, rows: i32, columns: i32): void {
  if (rows === 3 && columns === 3) return addProduct3(y, scale, block, x);
  for (let i = 0; i < rows; i++, block = at(block, columns)) {
    store<f64>(at(y, i), load<f64>(at(y, i)) + scale * rowProduct(block, x, columns));
  }
}

/** y += blockᵀ · (x0, x1, x2), for a block of 3 by 3. */
export function addTransposedProduct3(y: u64, block: u64, x0: f64, x1: f64, x2: f64): void {
  let top = multiplyAdd(v128.load(block), f64x2.splat(x0), v128.load(y));
  top = multiplyAdd(v128.load(block, 24), f64x2.splat(x1), top);
  v128.store(y, multiplyAdd(v128.load(block, 48), f64x2.splat(x2), top));
  const last = load<f64>(block, 16) * x0 + load<f64>(block, 40) * x1 + load<f64>(block, 64) * x2;
  store<f64>(y, load<f64>(y, 16) + last, 16);
}

/** y += scale · blockᵀ · x */
export function addTransposedProduct(y: u64, scale: f64, block: u64, x: u64, rows: i32, columns: i32): void {
  if (rows === 3 && columns === 3) {
    return addTransposedProduct3(
      y,
      block,
      scale * load<f64>(x),
      scale * load<f64>(x, 8),
      scale * load<f64>(x, 16),
    );
  }
  for (let i = 0; i < rows; i++) addScaledAt(y, scale * load<f64>(at(x, i)), at(block, i * columns), columns);
}
