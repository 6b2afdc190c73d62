import { defineTask, shareStart } from './threads/task.ts';
import type { Job, Team } from './threads/team.ts';

const CLEAR = 0;
const DOT = 1;
const COMBINE = 2;

const vectorTask = defineTask<{ size: number; sums: Float64Array }>('vectors', ({ size, sums }, thread) => {
  const { kernels, index } = thread;
  const first = shareStart(size, index, thread.count);
  const count = shareStart(size, index + 1, thread.count) - first;
  const shift = 8 * first;
  return (operation, z, a, x, b, y) => {
    if (operation === CLEAR) kernels.clear(z + shift, count);
    else if (operation === DOT) sums[index] = kernels.dot(x + shift, y + shift, count);
    else kernels.combine(z + shift, a, x + shift, b, y + shift, count);
  };
});

/** Threaded arithmetic on vectors of one size. It owns those that it creates. */
export class Vectors implements Disposable {
  readonly size: number;
  readonly #team: Team;
  readonly #sums: Float64Array;
  readonly #job: Job;
  readonly #created: Float64Array[] = [];

  constructor(team: Team, size: number) {
    this.size = size;
    this.#team = team;
    this.#sums = team.heap.reals(team.size);
    this.#job = team.prepare(vectorTask, { size, sums: this.#sums }, team.threadsFor(size));
  }

  create(): Float64Array {
    const vector = this.#team.heap.reals(this.size);
    this.#created.push(vector);
    return vector;
  }

  clear(x: Float64Array): void {
    this.#job.run(CLEAR, x.byteOffset);
  }

  /** The threads' sums are added in a fixed order, so a repeated run gives the same bits. */
  dot(x: Float64Array, y: Float64Array): number {
    this.#job.run(DOT, 0, 0, x.byteOffset, 0, y.byteOffset);
    let sum = 0;
    for (let thread = 0; thread < this.#sums.length; thread++) sum += this.#sums[thread];
    return sum;
  }

  norm(x: Float64Array): number {
    return Math.sqrt(this.dot(x, x));
  }

  /** z = a x + b y; z may be x or y. */
  combine(z: Float64Array, a: number, x: Float64Array, b: number, y: Float64Array): void {
    this.#job.run(COMBINE, z.byteOffset, a, x.byteOffset, b, y.byteOffset);
  }

  /** y += a x */
  addScaled(y: Float64Array, a: number, x: Float64Array): void {
    this.combine(y, a, x, 1, y);
  }

  copy(target: Float64Array, source: Float64Array): void {
    this.combine(target, 1, source, 0, source);
  }

  [Symbol.dispose](): void {
    this.#job[Symbol.dispose]();
    this.#team.heap.free(this.#sums, ...this.#created);
  }
}
