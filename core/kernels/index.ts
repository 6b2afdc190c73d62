export function fill(first: f64, count: i32, value: f64): void {
  for (let k = 0; k < count; k++) store<f64>(<u64>first + 8 * <u64>k, value);
}
