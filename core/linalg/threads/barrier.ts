/** Slots of the control array, a cache line apart. */
const ARRIVED = 0;
const GENERATION = 16;
const BROKEN = 32;
export const BARRIER_SLOTS = 48;

/** A partner is usually microseconds behind, and waking a sleeper takes longer than that. */
const SPINS = 8000;

export class BrokenBarrier extends Error {}

export class Barrier {
  readonly #slots: Int32Array;
  readonly #threads: number;

  constructor(slots: Int32Array, threads: number) {
    this.#slots = slots;
    this.#threads = threads;
  }

  /** Returns when every thread has called it. */
  wait(): void {
    const slots = this.#slots;
    const generation = Atomics.load(slots, GENERATION);
    if (Atomics.load(slots, BROKEN)) throw new BrokenBarrier();
    if (Atomics.add(slots, ARRIVED, 1) === this.#threads - 1) {
      Atomics.store(slots, ARRIVED, 0);
      this.#release();
    }
    for (let spin = 0; Atomics.load(slots, GENERATION) === generation; spin++) {
      if (spin >= SPINS) Atomics.wait(slots, GENERATION, generation);
    }
    if (Atomics.load(slots, BROKEN)) throw new BrokenBarrier();
  }

  /** Makes every wait throw, now and later, so that a thread that failed leaves no other waiting. */
  break(): void {
    Atomics.store(this.#slots, BROKEN, 1);
    this.#release();
  }

  #release(): void {
    Atomics.add(this.#slots, GENERATION, 1);
    Atomics.notify(this.#slots, GENERATION);
  }
}
