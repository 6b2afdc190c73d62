/** A binary max-heap of vertices whose gains change while they wait. */
export class GainQueue {
  size = 0;
  readonly #heap: Int32Array;
  readonly #position: Int32Array;
  readonly #gain: Int32Array;

  constructor(capacity: number) {
    this.#heap = new Int32Array(capacity);
    this.#position = new Int32Array(capacity);
    this.#gain = new Int32Array(capacity);
  }

  push(vertex: number, gain: number): void {
    this.#gain[vertex] = gain;
    this.#rise(vertex, this.size++);
  }

  /** Adds to the gain of a vertex that is waiting. */
  raise(vertex: number, amount: number): void {
    this.#gain[vertex] += amount;
    this.#rise(vertex, this.#position[vertex]);
  }

  pop(): number {
    const heap = this.#heap;
    const gain = this.#gain;
    const top = heap[0];
    const last = heap[--this.size];
    let at = 0;
    for (let child = 1; child < this.size; child = 2 * at + 1) {
      if (child + 1 < this.size && gain[heap[child + 1]] > gain[heap[child]]) child++;
      if (gain[heap[child]] <= gain[last]) break;
      this.#place(heap[child], at);
      at = child;
    }
    this.#place(last, at);
    return top;
  }

  #rise(vertex: number, at: number): void {
    for (; at > 0 && this.#gain[this.#heap[(at - 1) >> 1]] < this.#gain[vertex]; at = (at - 1) >> 1) {
      this.#place(this.#heap[(at - 1) >> 1], at);
    }
    this.#place(vertex, at);
  }

  #place(vertex: number, at: number): void {
    this.#heap[at] = vertex;
    this.#position[vertex] = at;
  }
}
