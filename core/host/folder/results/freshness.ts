// Whether a folder's results belong to its model as it now stands, saved or not.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { PendingFiles } from '../../../formats/text/file-writer.ts';
import type { UnitSystem } from '../../../model/units/systems.ts';
import type { DocumentState } from '../../../project/document/state.ts';
import { PROJECT_FILE } from '../../../project/project-file.ts';
import { INPUT_RECORD } from '../../../project/result-files.ts';
import { listResults, SAME_RUN_MILLISECONDS } from '../../../project/results.ts';
import { meshDigest, modelDigest, readRunInput, type RunInput } from '../../../project/run-input.ts';
import type { OpenFolder } from '../open-folder.ts';

export interface Freshness {
  readonly state: 'current' | 'stale' | 'otherMesh';
  /** That of the results' numbers, which a conversion leaves as they were. Absent where it is not known. */
  readonly unitSystem?: UnitSystem;
}

/** FrontISTR leaves no record, so its input is taken to be the files as first seen, if they are older than its results. */
const presumed = new WeakMap<OpenFolder, { input: RunInput; written: number }>();

function inputOf(document: DocumentState, unitSystem?: UnitSystem): RunInput {
  const { model } = document.reading;
  const texts = (): string =>
    [...document.sources.keys()]
      .filter((name) => name !== PROJECT_FILE && !document.isMeshFile(name))
      .map((name) => document.text(name))
      .join('\n');
  return {
    mesh: meshDigest(document.mesh),
    model: model ? modelDigest(document, model) : modelDigest(document, document.written, texts()),
    unitSystem,
  };
}

function isUntouchedSince(document: DocumentState, written: number): boolean {
  const isOlder = ({ name, path }: { name: string; path: string }): boolean =>
    name === PROJECT_FILE ||
    (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) <= written + SAME_RUN_MILLISECONDS;
  return (
    document.isSaved && [...document.sources.values()].every(isOlder) && !document.changedOnDisk().length
  );
}

function keepRecord(folder: string, input: RunInput): void {
  const files = new PendingFiles();
  files.write(join(folder, INPUT_RECORD), (writer) => writer.line(JSON.stringify(input)));
  files.publish();
}

export function freshnessOf(folder: OpenFolder): Freshness {
  const { document } = folder;
  const { unitSystem } = folder.view();
  const results = listResults(document);
  if (results.length === 0) return { state: 'current', unitSystem };
  const written = results.reduce((latest, { modified }) => Math.max(latest, modified), 0);
  const now = inputOf(document, unitSystem);

  const record = readRunInput(folder.path);
  const isRecorded = record !== undefined && written <= record.modified + SAME_RUN_MILLISECONDS;
  if (!isRecorded && presumed.get(folder)?.written !== written) {
    if (!isUntouchedSince(document, written)) return { state: 'stale' };
    presumed.set(folder, { input: now, written });
  }
  const given = (isRecorded ? record : presumed.get(folder))?.input ?? now;
  if (given.mesh === now.mesh && given.model === now.model) return { state: 'current', unitSystem };
  // Once a change is saved, the files can no longer tell what FrontISTR was given.
  if (!isRecorded && document.isSaved) keepRecord(folder.path, given);
  return { state: given.mesh === now.mesh ? 'stale' : 'otherMesh', unitSystem: given.unitSystem };
}

/** The cheap part of the above, which guards every reading of a result. */
export function fitsMesh(folder: OpenFolder, written: number): boolean {
  const record = readRunInput(folder.path);
  const guess = presumed.get(folder);
  const given =
    record && written <= record.modified + SAME_RUN_MILLISECONDS
      ? record.input
      : guess && written <= guess.written
        ? guess.input
        : undefined;
  return !given || given.mesh === meshDigest(folder.mesh);
}
