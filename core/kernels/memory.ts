// Addresses arrive from JavaScript as doubles, which hold any byte offset exactly, and are u64 in here.

/** The address of entry `index` of an array of doubles. */
export function at(array: u64, index: i32): u64 {
  return array + ((<u64>index) << 3);
}

export function loadInteger(array: u64, index: i32): i32 {
  return load<i32>(array + ((<u64>index) << 2));
}

/** a · b + c, fused where the processor can. */
export function multiplyAdd(a: v128, b: v128, c: v128): v128 {
  return f64x2.relaxed_madd(a, b, c);
}

export function laneSum(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function clearAt(x: u64, count: i32): void {
  const end = at(x, count);
  for (; x + 8 < end; x += 16) v128.store(x, f64x2.splat(0));
  if (x < end) store<f64>(x, 0);
}

export function dotAt(x: u64, y: u64, count: i32): f64 {
  const end = at(x, count);
  let low = f64x2.splat(0);
  let high = low;
  for (; x + 24 < end; x += 32, y += 32) {
    low = multiplyAdd(v128.load(x), v128.load(y), low);
    high = multiplyAdd(v128.load(x, 16), v128.load(y, 16), high);
  }
  let sum = laneSum(f64x2.add(low, high));
  for (; x < end; x += 8, y += 8) sum += load<f64>(x) * load<f64>(y);
  return sum;
}

/** y += a x */
export function addScaledAt(y: u64, a: f64, x: u64, count: i32): void {
  const end = at(x, count);
  const factor = f64x2.splat(a);
  for (; x + 8 < end; x += 16, y += 16) v128.store(y, multiplyAdd(factor, v128.load(x), v128.load(y)));
  if (x < end) store<f64>(y, load<f64>(y) + a * load<f64>(x));
}
