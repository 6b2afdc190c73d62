import { addScaledAt, at, clearAt, dotAt, multiplyAdd } from './memory';

export function clear(x: f64, count: i32): void {
  clearAt(<u64>x, count);
}

export function dot(x: f64, y: f64, count: i32): f64 {
  return dotAt(<u64>x, <u64>y, count);
}

/** y += a x */
export function addScaled(y: f64, a: f64, x: f64, count: i32): void {
  addScaledAt(<u64>y, a, <u64>x, count);
}

/** z = a x + b y; z may be either of them. */
export function combine(z: f64, a: f64, x: f64, b: f64, y: f64, count: i32): void {
  const first = <u64>x;
  const second = <u64>y;
  const result = <u64>z;
  let k = 0;
  for (; k + 1 < count; k += 2) {
    const scaled = f64x2.mul(f64x2.splat(b), v128.load(at(second, k)));
    v128.store(at(result, k), multiplyAdd(f64x2.splat(a), v128.load(at(first, k)), scaled));
  }
  if (k < count) store<f64>(at(result, k), a * load<f64>(at(first, k)) + b * load<f64>(at(second, k)));
}
