import { once } from 'node:events';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { sharedArray } from '../../support/arrays.ts';
import { entryScript } from '../../support/installation.ts';
import { Reporter } from '../../support/reporter.ts';
import { Barrier, BARRIER_SLOTS, BrokenBarrier } from './barrier.ts';
import { Heap } from './heap.ts';
import { instantiateKernels, kernelModule } from './kernels.ts';
import { assertShared, encode, Order, type WorkerSetup } from './protocol.ts';
import type { Task, Thread, Work } from './task.ts';

/** A task that is set up on its threads. A run costs about a microsecond on top of its work. */
export interface Job extends Disposable {
  run(a?: number, b?: number, c?: number, d?: number, e?: number, f?: number): void;
}

/** Threads that work in step on one heap. The calling thread is number 0, so every call is synchronous. */
export class Team implements Disposable {
  readonly heap = new Heap();
  readonly kernels = instantiateKernels(kernelModule(), this.heap.memory);
  readonly size: number;
  /** Where the work of this team is reported. */
  readonly reporter: Reporter;
  readonly #barrierSlots = sharedArray(Int32Array, BARRIER_SLOTS);
  readonly #barrier: Barrier;
  readonly #command = sharedArray(Float64Array, 8);
  readonly #ports: MessagePort[] = [];
  #jobCount = 0;

  private constructor(size: number, reporter: Reporter) {
    this.reporter = reporter;
    this.size = size;
    this.#barrier = new Barrier(this.#barrierSlots, size);
  }

  static async start(size: number, reporter = new Reporter()): Promise<Team> {
    const team = new Team(size, reporter);
    await Promise.all(Array.from({ length: size - 1 }, (_, k) => team.#hire(k + 1)));
    return team;
  }

  /** Sets a task up on every thread, or on this one alone where `threads` is 1. `data` is plain data. */
  prepare<Data>(task: Task<Data>, data: Data, threads = this.size): Job {
    assertShared(data);
    const alone = threads === 1;
    const barrier = alone ? (): void => {} : (): void => this.#barrier.wait();
    const thread: Thread = {
      index: 0,
      count: alone ? 1 : this.size,
      kernels: this.kernels,
      barrier,
      progress: (fraction) => this.reporter.progress(fraction),
    };
    const work = task.setUp(data, thread);
    if (alone) {
      return {
        run: (a = 0, b = 0, c = 0, d = 0, e = 0, f = 0) => work(a, b, c, d, e, f),
        [Symbol.dispose]: () => {},
      };
    }
    const job = this.#jobCount++;
    const message = { task: task.name, data: encode(data, this.heap) };
    for (const port of this.#ports) port.postMessage(message);
    this.#order(Order.prepare, job);
    return {
      run: (a = 0, b = 0, c = 0, d = 0, e = 0, f = 0) => {
        const command = this.#command;
        command[2] = a;
        command[3] = b;
        command[4] = c;
        command[5] = d;
        command[6] = e;
        command[7] = f;
        this.#order(Order.run, job, work);
      },
      [Symbol.dispose]: () => this.#order(Order.dispose, job),
    };
  }

  /** Runs a task once. */
  run<Data>(task: Task<Data>, data: Data, threads = this.size): void {
    const job = this.prepare(task, data, threads);
    job.run();
    job[Symbol.dispose]();
  }

  /** How many threads are worth waking for work of about this many multiplications. */
  threadsFor(operations: number): number {
    return operations < 20_000 ? 1 : this.size;
  }

  [Symbol.dispose](): void {
    this.#barrier.break();
    for (const port of this.#ports) port.close();
  }

  async #hire(index: number): Promise<void> {
    const { port1, port2 } = new MessageChannel();
    const workerData: WorkerSetup = {
      index,
      count: this.size,
      module: kernelModule(),
      memory: this.heap.memory,
      barrierSlots: this.#barrierSlots,
      command: this.#command,
      port: port2,
    };
    const worker = new Worker(entryScript('analysis/worker'), {
      workerData,
      transferList: [port2],
      execArgv: [],
    });
    this.#ports.push(port1);
    await once(worker, 'message');
    worker.unref();
  }

  #order(order: number, job: number, ownWork?: Work): void {
    const command = this.#command;
    command[0] = order;
    command[1] = job;
    try {
      this.#barrier.wait();
      ownWork?.(command[2], command[3], command[4], command[5], command[6], command[7]);
      this.#barrier.wait();
    } catch (error) {
      this.#barrier.break();
      if (!(error instanceof BrokenBarrier)) throw error;
      // Clean-up after a failure must not hide the failure.
      if (order === Order.dispose) return;
      throw this.#ports.map((port) => receiveMessageOnPort(port)?.message).find(Boolean) ?? error;
    }
  }
}
