// The thread that holds one open folder, and does all the work on its mesh and its results.
import { parentPort, workerData } from 'node:worker_threads';
import { speak } from '../../support/language.ts';
import { confineFilesTo } from '../confinement.ts';
import { answer } from '../procedure.ts';
import type { FolderMessage, FolderRequest, FolderThreadData } from './folder-handle.ts';
import { OpenFolder } from './open-folder.ts';
import { folderProcedures } from './procedures/registry.ts';
import { ReadAhead } from './read-ahead.ts';

const { id, path, readsAheadIn } = workerData as FolderThreadData;
confineFilesTo(path);
const ahead = new ReadAhead((event) => parentPort?.postMessage({ event } satisfies FolderMessage));
const folder = new OpenFolder(id, path, (event) => ahead.emit(event));

// One call at a time, in the order of arrival: none sees another's change half made.
let queue = readsAheadIn ? ahead.read(folder, readsAheadIn) : Promise.resolve();
parentPort?.on('message', (request: FolderRequest) => {
  queue = queue.then(async () => {
    await speak(request.language);
    ahead.handOver(folder, request.language);
    const reply = await answer(folderProcedures, request, { folder, language: request.language });
    folder.unsavedWork.keep(folder.documentIfRead);
    parentPort?.postMessage({ ticket: request.ticket, reply } satisfies FolderMessage, [reply.buffer]);
  });
});
