/** Ids are looked up directly while they are below this many times their number. */
const MOST_SPREAD = 4;

/**
 * Finds the index of a user's id. Ids that count up from near 1, as most do, index an array; the others go to an
 * open-addressing table, so that gaps in the ids cost nothing.
 */
export class IdIndex {
  /** The index + 1 of each id, or 0. */
  #direct = new Int32Array(1024);
  #count = 0;
  /** Pairs of an id and its index + 1; an empty slot holds 0 there. */
  #slots = new Int32Array(2 * 64);
  #size = 0;

  static of(ids: Int32Array): IdIndex {
    const index = new IdIndex();
    for (let k = 0; k < ids.length; k++) index.set(ids[k], k);
    return index;
  }

  /** The index of an id, or -1. */
  get(id: number): number {
    if ((id | 0) !== id) return -1;
    if (id >= 0 && id < this.#direct.length && this.#direct[id] !== 0) return this.#direct[id] - 1;
    return this.#size === 0 ? -1 : this.#slots[this.#slotOf(id) + 1] - 1;
  }

  set(id: number, index: number): void {
    if (id < MOST_SPREAD * ++this.#count && id >= this.#direct.length) {
      const larger = new Int32Array(2 * id);
      larger.set(this.#direct);
      this.#direct = larger;
    }
    if (id >= 0 && id < this.#direct.length) this.#direct[id] = index + 1;
    else this.#setInTable(id, index);
  }

  #setInTable(id: number, index: number): void {
    if (4 * this.#size >= this.#slots.length) this.#grow();
    const slot = this.#slotOf(id);
    if (this.#slots[slot + 1] === 0) this.#size++;
    this.#slots[slot] = id;
    this.#slots[slot + 1] = index + 1;
  }

  #slotOf(id: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    // Runs of eight ids stay together in the cache; the runs are scattered by Fibonacci hashing.
    let slot = (2 * ((Math.imul(id >> 3, 0x9e3779b1) >>> (Math.clz32(mask) + 4)) * 8 + (id & 7))) & mask;
    while (slots[slot + 1] !== 0 && slots[slot] !== id) slot = (slot + 18) & mask;
    return slot;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(2 * old.length);
    this.#size = 0;
    for (let slot = 0; slot < old.length; slot += 2) {
      if (old[slot + 1] !== 0) this.#setInTable(old[slot], old[slot + 1] - 1);
    }
  }
}
