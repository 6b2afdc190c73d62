import { GrowableArray } from '../../support/arrays.ts';

const NONE = -1;
/** The three lower nodes, the centre, and the next entry of the chain. */
const ENTRY = 5;

/** The node in the middle of up to four others. Entries are chained by their highest node. */
export class CentreTable {
  readonly #heads = new GrowableArray(Int32Array);
  readonly #entries = new GrowableArray(Int32Array);
  readonly #sorted = new Int32Array(4);

  /** The centre of the nodes `nodes[which[k]]`, in any order. If they have none yet, it is `candidate`. */
  claim(nodes: Int32Array, which: readonly number[], candidate: number): number {
    const sorted = this.#sorted;
    sorted[1] = sorted[2] = sorted[3] = NONE;
    for (let k = 0; k < which.length; k++) {
      const node = nodes[which[k]];
      let at = k;
      for (; at > 0 && sorted[at - 1] < node; at--) sorted[at] = sorted[at - 1];
      sorted[at] = node;
    }
    while (this.#heads.length <= sorted[0]) this.#heads.push(NONE);
    const heads = this.#heads.values;
    const entries = this.#entries.values;
    for (let at = heads[sorted[0]]; at !== NONE; at = entries[at + ENTRY - 1]) {
      if (entries[at] === sorted[1] && entries[at + 1] === sorted[2] && entries[at + 2] === sorted[3])
        return entries[at + 3];
    }
    for (let k = 1; k < 4; k++) this.#entries.push(sorted[k]);
    this.#entries.push(candidate);
    this.#entries.push(heads[sorted[0]]);
    heads[sorted[0]] = this.#entries.length - ENTRY;
    return candidate;
  }
}
