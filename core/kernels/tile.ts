import { multiplyAdd } from './memory';

/** A strip is four rows of a panel, stored column by column. This is the size of one of its columns. */
export const STRIP_COLUMN: u64 = 32;

function subtractColumn(target: u64, top: v128, bottom: v128): void {
  v128.store(target, f64x2.sub(v128.load(target), top));
  v128.store(target, f64x2.sub(v128.load(target, 16), bottom), 16);
}

/**
 * C -= A Bᵀ for two strips of `depth` columns, and a tile of 4 by 4 given by its columns. Nearly all of a
 * factorisation's time is spent here. Eight sums are as many as stay in registers beside the operands.
 */
export function subtractTile(a: u64, b: u64, depth: i32, c0: u64, c1: u64, c2: u64, c3: u64): void {
  let top0 = f64x2.splat(0);
  let top1 = top0;
  let top2 = top0;
  let top3 = top0;
  let bottom0 = top0;
  let bottom1 = top0;
  let bottom2 = top0;
  let bottom3 = top0;
  for (const end = a + <u64>depth * STRIP_COLUMN; a < end; a += STRIP_COLUMN, b += STRIP_COLUMN) {
    const top = v128.load(a);
    const bottom = v128.load(a, 16);
    let factor = v128.load64_splat(b);
    top0 = multiplyAdd(top, factor, top0);
    bottom0 = multiplyAdd(bottom, factor, bottom0);
    factor = v128.load64_splat(b, 8);
    top1 = multiplyAdd(top, factor, top1);
    bottom1 = multiplyAdd(bottom, factor, bottom1);
    factor = v128.load64_splat(b, 16);
    top2 = multiplyAdd(top, factor, top2);
    bottom2 = multiplyAdd(bottom, factor, bottom2);
    factor = v128.load64_splat(b, 24);
    top3 = multiplyAdd(top, factor, top3);
    bottom3 = multiplyAdd(bottom, factor, bottom3);
  }
  subtractColumn(c0, top0, bottom0);
  subtractColumn(c1, top1, bottom1);
  subtractColumn(c2, top2, bottom2);
  subtractColumn(c3, top3, bottom3);
}
