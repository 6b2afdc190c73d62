import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { Barrier, BrokenBarrier } from './barrier.ts';
import { growMemory } from './heap.ts';
import { instantiateKernels } from './kernels.ts';
import { decode, type JobMessage, Order, type WorkerSetup } from './protocol.ts';
import { findTask, type Thread, type Work } from './task.ts';

/** A worker's whole life: it follows the team's orders, and never returns to its event loop. */
export function serveTeam(): void {
  const { index, count, module, memory, barrierSlots, command, port } = workerData as WorkerSetup;
  const barrier = new Barrier(barrierSlots, count);
  const thread: Thread = {
    index,
    count,
    kernels: instantiateKernels(module, memory),
    barrier: () => barrier.wait(),
    progress: () => {},
  };
  const jobs = new Map<number, Work>();

  const prepare = (): Work => {
    const { task, data } = receiveMessageOnPort(port)?.message as JobMessage;
    // Growing by nothing brings this thread's view of the memory up to date.
    growMemory(memory, 0);
    return findTask(task).setUp(decode(data, memory.buffer) as never, thread);
  };

  parentPort?.postMessage('ready');
  try {
    for (;;) {
      barrier.wait();
      const job = command[1];
      if (command[0] === Order.prepare) jobs.set(job, prepare());
      else if (command[0] === Order.dispose) jobs.delete(job);
      else (jobs.get(job) as Work)(command[2], command[3], command[4], command[5], command[6], command[7]);
      barrier.wait();
    }
  } catch (error) {
    if (!(error instanceof BrokenBarrier)) port.postMessage(error);
    barrier.break();
  }
}
