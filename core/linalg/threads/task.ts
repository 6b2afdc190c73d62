import type { Kernels } from './kernels.ts';

/** What a task knows of the thread that runs it. */
export interface Thread {
  readonly index: number;
  readonly count: number;
  readonly kernels: Kernels;
  /** Waits for the job's other threads. */
  barrier(): void;
  /** Tells the share of the job that is done. Only the first thread is heard. */
  progress(fraction: number): void;
}

/** One run of a task on one thread. Arrays that change from run to run are passed by their addresses. */
export type Work = (a: number, b: number, c: number, d: number, e: number, f: number) => void;

/** Code that every thread runs on shared data: it sets itself up once, and returns what it does on each run. */
export interface Task<Data> {
  readonly name: string;
  readonly setUp: (data: Data, thread: Thread) => Work;
}

const tasks = new Map<string, Task<never>>();

/** Workers find a task by its name, so `analysis/worker.ts` must import the module that defines it. */
export function defineTask<Data>(name: string, setUp: Task<Data>['setUp']): Task<Data> {
  const task = { name, setUp };
  tasks.set(name, task);
  return task;
}

export function findTask(name: string): Task<never> {
  const task = tasks.get(name);
  if (!task) throw new Error(`the worker has not imported the task ${name}`);
  return task;
}

/** Where a thread's even share of `count` things starts; the next thread's start is its end. */
export function shareStart(count: number, thread: number, threads: number): number {
  return Math.floor((count * thread) / threads);
}

/** The same for rows of unequal length, given by their offsets. */
export function rowShareStart(offsets: Int32Array, thread: number, threads: number): number {
  const rows = offsets.length - 1;
  if (thread >= threads) return rows;
  const wanted = shareStart(offsets[rows], thread, threads);
  let low = 0;
  for (let high = rows; low < high;) {
    const middle = (low + high) >>> 1;
    if (offsets[middle] < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}
