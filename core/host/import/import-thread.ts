// The thread that reads one file to import, and holds its mesh until the user has said what to make of it.
import { dirname } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import type { ImportedMesh } from '../../formats/mesh-format.ts';
import { readMesh } from '../../formats/read-mesh.ts';
import { elementType } from '../../mesh/element-types.ts';
import { summariseMesh } from '../../mesh/summary.ts';
import { cadFolderExtras, cadFormatOfFile } from '../../project/cad/convert-cad.ts';
import { meshCadFile } from '../../project/cad/mesh-cad.ts';
import { finishConversion } from '../../project/import-mesh.ts';
import type { RequestedOperation } from '../../project/run-operations.ts';
import { languageOfEnvironment, speak } from '../../support/language.ts';
import { Reporter } from '../../support/reporter.ts';
import type { ImportContents } from '../api/import.ts';
import type { Fault } from '../api/protocol.ts';
import { confineFilesTo, unconfined } from '../confinement.ts';
import { faultOf } from '../fault.ts';
import type { ImportCommand, ImportMessage, NewFolder, Reading } from './import-job.ts';

await speak(languageOfEnvironment());

const { path, size, order, readsNeighbours } = workerData as Reading;
const send = (message: ImportMessage): void => parentPort?.postMessage(message);
const cancellation = new AbortController();
const cad = cadFormatOfFile(path);
let warnings: Fault[] = [];
const notes: string[] = [];
const reporter = new Reporter((event) => {
  if (event.kind === 'warning') warnings.push({ message: event.message, place: event.place });
  else if (event.kind === 'info') notes.push(event.message);
  else send({ event });
});
let content: ImportedMesh;

/** Gives the title of the format. */
async function load(): Promise<string> {
  if (cad) {
    content = await meshCadFile(path, cad, { size, order, signal: cancellation.signal }, reporter);
    return cad;
  }
  confineFilesTo(readsNeighbours ? dirname(path) : path);
  const { format, ...read } = readMesh(path, reporter);
  content = read;
  return format.title;
}

async function read(): Promise<ImportContents> {
  const format = await load();
  const { mesh, model, claimedMetresPerUnit } = content;
  const summary = summariseMesh(mesh);
  const codes = Object.keys(summary.elements);
  return {
    ...summary,
    shapes: Object.fromEntries(codes.map((code) => [code, elementType(Number(code)).shape.name])),
    format,
    claimedMetresPerUnit,
    materials: model?.materials.length ?? 0,
    conditions: model?.conditions.length ?? 0,
    warnings,
    notes,
  };
}

function create({ folder, unitSystem, scale }: NewFolder): Fault[] {
  const operations: RequestedOperation[] =
    scale === 1 ? [] : [{ kind: 'scale', values: { factorX: scale, factorY: scale, factorZ: scale } }];
  const extras = cad && cadFolderExtras(path, cad, operations);
  warnings = [];
  // The closing separator makes it a folder, though its name may have a dot.
  unconfined(() => finishConversion(content, `${folder}/`, { unitSystem, operations }, reporter, extras));
  return warnings;
}

async function reply(work: () => unknown): Promise<void> {
  try {
    send({ output: await work() });
  } catch (error) {
    send({ fault: faultOf(error) });
  }
}

parentPort?.on('message', (command: ImportCommand) => {
  if (command === 'cancel') cancellation.abort();
  else void reply(() => create(command));
});
void reply(read);
