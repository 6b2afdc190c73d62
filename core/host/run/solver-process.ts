// The solver's process. The numerics block their thread, so this one stays free to pass on their events and to
// notice that the host is gone.
import { Worker } from 'node:worker_threads';
import { entryScript } from '../../support/installation.ts';
import type { SolverMessage } from './start-solver.ts';

// An orderly exit would wait for threads that are deep in a kernel.
const die = (): void => void process.kill(process.pid, 'SIGKILL');
process.on('disconnect', die);
if (!process.connected) die();

const thread = new Worker(entryScript('host/run/solver-thread'), { workerData: JSON.parse(process.argv[2]) });
thread.on('message', (message: SolverMessage) => {
  process.send?.(message, () => {
    if ('outcome' in message) process.exit();
  });
});
thread.on('exit', (status) => process.exit(status || 1));
