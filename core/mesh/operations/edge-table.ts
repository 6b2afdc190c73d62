import { GrowableArray } from '../../support/arrays.ts';

/** Numbers pairs of nodes from 0, in the order in which they are first met. */
export class EdgeTable {
  /** The edges of each node to lower ones form a linked list. */
  readonly #lastOfNode: Int32Array;
  readonly #previous = new GrowableArray(Int32Array);
  readonly #lowerNode = new GrowableArray(Int32Array);

  constructor(nodeCount: number) {
    this.#lastOfNode = new Int32Array(nodeCount).fill(-1);
  }

  numberOf(a: number, b: number): number {
    const lower = Math.min(a, b);
    const higher = Math.max(a, b);
    for (let edge = this.#lastOfNode[higher]; edge >= 0; edge = this.#previous.values[edge]) {
      if (this.#lowerNode.values[edge] === lower) return edge;
    }
    this.#previous.push(this.#lastOfNode[higher]);
    this.#lowerNode.push(lower);
    return (this.#lastOfNode[higher] = this.#lowerNode.length - 1);
  }
}
