import { parentPort, workerData } from 'node:worker_threads';
import { builtInEngine } from '../../engines/built-in.ts';
import { confineFilesTo } from '../confinement.ts';
import { speak } from '../../support/language.ts';
import { Reporter } from '../../support/reporter.ts';
import { faultOf } from '../fault.ts';
import type { SolverJob, SolverMessage } from './start-solver.ts';

const { folder, options, language } = workerData as SolverJob;
const send = (message: SolverMessage): void => parentPort?.postMessage(message);

// Listening keeps the thread alive until its process has passed the outcome on.
parentPort?.on('message', () => {});
await speak(language);
confineFilesTo(folder);
try {
  const reporter = new Reporter((event) => send({ event }));
  const summary = await builtInEngine.solve(folder, { ...options, forViewer: true }, reporter);
  send({ outcome: { state: 'done', summary } });
} catch (error) {
  send({ outcome: { state: 'failed', fault: faultOf(error) } });
}
