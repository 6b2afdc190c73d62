import type { Projection } from './projection.ts';
import { distance, length, type Vec3 } from './vec3.ts';

export interface Box {
  readonly min: Vec3;
  readonly max: Vec3;
}

export function boxAround(points: Iterable<Vec3>, margin = 0): Box {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const point of points) {
    for (let k = 0; k < 3; k++) {
      min[k] = Math.min(min[k], point[k] - margin);
      max[k] = Math.max(max[k], point[k] + margin);
    }
  }
  return { min, max };
}

export const unionOf = (boxes: readonly Box[]): Box => boxAround(boxes.flatMap((box) => [box.min, box.max]));
export const diagonal = (box: Box): number => distance(box.min, box.max);

/** Puts the nearest point of an item into `best`, if it is nearer than what `best` holds. */
export type Improve<Context> = (
  item: number,
  x: number,
  y: number,
  z: number,
  best: Projection,
  context: Context,
) => void;

/** A bounding volume hierarchy, split at medians. Its queries keep no state, so one may run inside another. */
export class BoxTree {
  /** Six numbers a node, in depth-first order: a node over n items takes 2n - 1 places. */
  readonly #boxes: Float64Array;
  /** A branch's second child, or a leaf's item as its complement. */
  readonly #links: Int32Array;

  constructor(boxes: readonly Box[]) {
    this.#links = new Int32Array(Math.max(0, 2 * boxes.length - 1));
    this.#boxes = new Float64Array(6 * this.#links.length);
    if (boxes.length > 0) this.#build(0, [...boxes.keys()], boxes);
  }

  /** Offers `improve` each item whose box is nearer than `best`, the nearer boxes first. */
  nearest<Context>(
    x: number,
    y: number,
    z: number,
    best: Projection,
    improve: Improve<Context>,
    context: Context,
  ): void {
    if (this.#links.length > 0) this.#descend(0, x, y, z, best, improve, context);
  }

  /** Appends to `found` the items whose boxes come within `radius` of the point. */
  within(x: number, y: number, z: number, radius: number, found: number[], node = 0): void {
    if (this.#links.length === 0 || this.#gap(node, x, y, z) > radius) return;
    const link = this.#links[node];
    if (link < 0) {
      found.push(~link);
      return;
    }
    this.within(x, y, z, radius, found, node + 1);
    this.within(x, y, z, radius, found, link);
  }

  /** Appends to `found` the items whose boxes meet this one. */
  meeting(box: Box, found: number[], node = 0): void {
    if (node >= this.#links.length) return;
    for (let axis = 0; axis < 3; axis++) {
      if (this.#boxes[6 * node + axis] > box.max[axis] || this.#boxes[6 * node + 3 + axis] < box.min[axis])
        return;
    }
    const link = this.#links[node];
    if (link < 0) return void found.push(~link);
    this.meeting(box, found, node + 1);
    this.meeting(box, found, link);
  }

  #descend<Context>(
    node: number,
    x: number,
    y: number,
    z: number,
    best: Projection,
    improve: Improve<Context>,
    context: Context,
  ): void {
    const link = this.#links[node];
    if (link < 0) return improve(~link, x, y, z, best, context);
    const first = this.#gap(node + 1, x, y, z);
    const second = this.#gap(link, x, y, z);
    const near = first <= second ? node + 1 : link;
    const far = first <= second ? link : node + 1;
    if (Math.min(first, second) < best.distance) this.#descend(near, x, y, z, best, improve, context);
    if (Math.max(first, second) < best.distance) this.#descend(far, x, y, z, best, improve, context);
  }

  #gap(node: number, x: number, y: number, z: number): number {
    const boxes = this.#boxes;
    const at = 6 * node;
    return length(
      Math.max(boxes[at] - x, 0, x - boxes[at + 3]),
      Math.max(boxes[at + 1] - y, 0, y - boxes[at + 4]),
      Math.max(boxes[at + 2] - z, 0, z - boxes[at + 5]),
    );
  }

  #build(node: number, items: number[], boxes: readonly Box[]): void {
    const { min, max } = unionOf(items.map((item) => boxes[item]));
    this.#boxes.set(min, 6 * node);
    this.#boxes.set(max, 6 * node + 3);
    if (items.length === 1) {
      this.#links[node] = ~items[0];
      return;
    }
    const axis = [1, 2].reduce((widest, k) => (max[k] - min[k] > max[widest] - min[widest] ? k : widest), 0);
    const centre = (item: number): number => boxes[item].min[axis] + boxes[item].max[axis];
    items.sort((a, b) => centre(a) - centre(b));
    const half = items.length >> 1;
    this.#links[node] = node + 2 * half;
    this.#build(node + 1, items.slice(0, half), boxes);
    this.#build(node + 2 * half, items.slice(half), boxes);
  }
}
