import { sequence } from '../support/arrays.ts';

const LEAF_SIZE = 8;

/** Finds which of many boxes meet a given one. A box is its lowest x, y and z, then its highest. */
export class BoxIndex {
  readonly #boxes: Float64Array;
  readonly #order: Int32Array;
  /** The box around each range of `order`, as a binary heap from 1. */
  readonly #bounds: Float64Array;

  constructor(boxes: Float64Array) {
    this.#boxes = boxes;
    this.#order = sequence(boxes.length / 6);
    this.#bounds = new Float64Array(6 * 4 * Math.ceil((this.#order.length + 1) / LEAF_SIZE));
    this.#build(1, 0, this.#order.length);
  }

  forEachOverlap(box: ArrayLike<number>, visit: (index: number) => void): void {
    const meets = (boxes: Float64Array, at: number): boolean => {
      for (let axis = 0; axis < 3; axis++) {
        if (boxes[6 * at + axis] > box[3 + axis] || boxes[6 * at + 3 + axis] < box[axis]) return false;
      }
      return true;
    };
    const descend = (branch: number, first: number, end: number): void => {
      if (!meets(this.#bounds, branch)) return;
      if (end - first > LEAF_SIZE) {
        descend(2 * branch, first, (first + end) >> 1);
        descend(2 * branch + 1, (first + end) >> 1, end);
      } else {
        for (let k = first; k < end; k++) if (meets(this.#boxes, this.#order[k])) visit(this.#order[k]);
      }
    };
    descend(1, 0, this.#order.length);
  }

  /** Splits at the median along the longest side. */
  #build(branch: number, first: number, end: number): void {
    const boxes = this.#boxes;
    const members = this.#order.subarray(first, end);
    const bounds = this.#bounds
      .subarray(6 * branch, 6 * branch + 6)
      .fill(Infinity, 0, 3)
      .fill(-Infinity, 3);
    for (const member of members) {
      for (let axis = 0; axis < 3; axis++) {
        bounds[axis] = Math.min(bounds[axis], boxes[6 * member + axis]);
        bounds[3 + axis] = Math.max(bounds[3 + axis], boxes[6 * member + 3 + axis]);
      }
    }
    if (members.length <= LEAF_SIZE) return;
    const sides = [0, 1, 2].map((axis) => bounds[3 + axis] - bounds[axis]);
    const axis = sides.indexOf(Math.max(...sides));
    members.sort(
      (a, b) => boxes[6 * a + axis] + boxes[6 * a + 3 + axis] - boxes[6 * b + axis] - boxes[6 * b + 3 + axis],
    );
    this.#build(2 * branch, first, (first + end) >> 1);
    this.#build(2 * branch + 1, (first + end) >> 1, end);
  }
}
