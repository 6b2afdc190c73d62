export type NumberArray = Float64Array | Float32Array | Int32Array | Uint16Array | Uint8Array;

export interface ArrayKind<Values extends NumberArray> {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): Values;
  readonly BYTES_PER_ELEMENT: number;
}

/** A zeroed array that threads can share. */
export function sharedArray<Values extends NumberArray>(kind: ArrayKind<Values>, length: number): Values {
  return new kind(new SharedArrayBuffer(length * kind.BYTES_PER_ELEMENT), 0, length);
}

/** A list of numbers whose length is not known in advance, held in a typed array. */
export class GrowableArray<Values extends NumberArray> {
  /** Valid up to `length`, and replaced as the list grows. */
  values: Values;
  length = 0;
  readonly #kind: ArrayKind<Values>;

  constructor(kind: ArrayKind<Values>, capacity = 64) {
    this.#kind = kind;
    this.values = this.#allocate(Math.max(capacity, 1));
  }

  push(value: number): void {
    if (this.length === this.values.length) this.#grow(1);
    this.values[this.length++] = value;
  }

  /** Makes room for `count` more values at once, which saves copying them as the list grows. */
  reserve(count: number): void {
    if (this.length + count > this.values.length) this.#grow(count);
  }

  /** Adds `count` places for the caller to fill in `values`, and returns the first. */
  extend(count: number): number {
    this.reserve(count);
    this.length += count;
    return this.length - count;
  }

  /** A copy of the exact length. */
  toArray(): Values {
    return this.values.slice(0, this.length) as Values;
  }

  #grow(count: number): void {
    const larger = this.#allocate(Math.max(2 * this.values.length, this.length + count));
    larger.set(this.values.subarray(0, this.length));
    this.values = larger;
  }

  #allocate(length: number): Values {
    return new this.#kind(new ArrayBuffer(length * this.#kind.BYTES_PER_ELEMENT), 0, length);
  }
}

/** 0, 1, ..., count - 1. */
export function sequence(count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let k = 0; k < count; k++) numbers[k] = k;
  return numbers;
}

export function inversePermutation(permutation: Int32Array): Int32Array {
  const inverse = new Int32Array(permutation.length);
  for (let k = 0; k < permutation.length; k++) inverse[permutation[k]] = k;
  return inverse;
}

/** Turns counts, stored from index 1 on, into the offsets of compressed rows. */
export function accumulate(counts: Int32Array): void {
  for (let k = 1; k < counts.length; k++) counts[k] += counts[k - 1];
}

/** The distinct values, ascending. Sorts its argument. */
export function sortedUnique(values: Int32Array): Int32Array {
  values.sort();
  let count = 0;
  for (let k = 0; k < values.length; k++) {
    if (count === 0 || values[k] !== values[count - 1]) values[count++] = values[k];
  }
  return values.slice(0, count);
}

/** Lists of integers in compressed rows: list `k` is `items[offsets[k]]` up to `items[offsets[k + 1]]`. */
export interface Lists {
  readonly offsets: Int32Array;
  readonly items: Int32Array;
}

/** For each item below `itemCount`, the lists that hold it, ascending. */
export function transposeLists(lists: Lists, itemCount: number): Lists {
  const listCount = lists.offsets.length - 1;
  const offsets = new Int32Array(itemCount + 1);
  for (let k = 0; k < lists.offsets[listCount]; k++) offsets[lists.items[k] + 1]++;
  accumulate(offsets);
  const items = new Int32Array(offsets[itemCount]);
  const next = offsets.slice(0, itemCount);
  for (let list = 0; list < listCount; list++) {
    for (let k = lists.offsets[list]; k < lists.offsets[list + 1]; k++) items[next[lists.items[k]]++] = list;
  }
  return { offsets, items };
}

/** For each key below `keyCount`, the indices that have it, ascending: a counting sort. */
export function groupByKey(keys: Int32Array, keyCount: number): Lists {
  return transposeLists({ offsets: sequence(keys.length + 1), items: keys }, keyCount);
}

/** The members of one list, as a view. */
export function listAt({ offsets, items }: Lists, list: number): Int32Array {
  return items.subarray(offsets[list], offsets[list + 1]);
}

export function concatenateLists(first: Lists, second: Lists): Lists {
  const count = first.offsets.length - 1;
  const offsets = new Int32Array(count + second.offsets.length);
  offsets.set(first.offsets);
  second.offsets.forEach((offset, k) => (offsets[count + k] = first.offsets[count] + offset));
  const items = new Int32Array(first.offsets[count] + second.items.length);
  items.set(first.items.subarray(0, first.offsets[count]));
  items.set(second.items, first.offsets[count]);
  return { offsets, items };
}
