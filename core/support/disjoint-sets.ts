import { sequence } from './arrays.ts';

/** Union-find over 0, 1, ..., count - 1. A set is represented by its smallest member. */
export class DisjointSets {
  readonly #parent: Int32Array;

  constructor(count: number) {
    this.#parent = sequence(count);
  }

  find(member: number): number {
    const parent = this.#parent;
    while (parent[member] !== member) {
      parent[member] = parent[parent[member]];
      member = parent[member];
    }
    return member;
  }

  join(a: number, b: number): void {
    const rootA = this.find(a);
    const rootB = this.find(b);
    this.#parent[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
  }

  /** Numbers the sets from 0, in the order of their smallest members. */
  label(): { labels: Int32Array; count: number } {
    const labels = new Int32Array(this.#parent.length);
    let count = 0;
    for (let member = 0; member < labels.length; member++) {
      const root = this.find(member);
      labels[member] = root === member ? count++ : labels[root];
    }
    return { labels, count };
  }
}
