// Where a run's files go in a work folder, and how those of earlier runs are found.
import { lstatSync, readdirSync, rmdirSync, unlinkSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { PARTIAL_SUFFIX } from '../formats/text/file-writer.ts';

export const SUMMARY_LOG = '0.log';

/** The results that the window shows, whatever the deck asks for. */
export const VIEWER_STEM = '.kumiki/view/result.res';

/** The levels of a refined run, with their peak stresses. */
export const REFINEMENT_RECORD = '.kumiki/view/refinement.json';

/** What the run was given: see `run-input.ts`. */
export const INPUT_RECORD = '.kumiki/view/input.json';

/** The names that `hecmw_ctrl.dat` gives to output, from the work folder. */
export interface OutputNames {
  readonly result?: { readonly stem: string };
  readonly visualStem?: string;
  /** The input, which is never removed. Absent where `hecmw_ctrl.dat` is too faulty to tell. */
  readonly meshFile?: string;
}

/** The mesh that the results of a refined run belong to. */
export function refinedMeshName({ result }: OutputNames): string {
  return `${result?.stem ?? 'result'}.refined.msh`;
}

export function resultPath(folder: string, stem: string, increment: number): string {
  return resolve(folder, `${stem}.0.${increment}`);
}

/** The parallel VTK file of an increment, and its one piece, which lies in a folder of its own. */
export function visualPaths(
  folder: string,
  stem: string,
  increment: number,
): { parallel: string; piece: string; pieceFromParallel: string } {
  const path = resolve(folder, `${stem}_psf.${String(increment).padStart(4, '0')}`);
  const pieceFromParallel = `./${basename(path)}/${basename(path)}.0.vtu`;
  return { parallel: `${path}.pvtu`, piece: join(dirname(path), pieceFromParallel), pieceFromParallel };
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return [];
    throw error;
  }
}

/** The paths that are `stem` and then an ending of this pattern. */
export function pathsWithStem(stem: string, ending: RegExp): string[] {
  const start = basename(stem);
  return namesIn(dirname(stem))
    .filter((name) => name.startsWith(start) && ending.test(name.slice(start.length)))
    .map((name) => join(dirname(stem), name));
}

/** Removes the files with such an ending, whole or partial. */
function removeFiles(stem: string, ending: string): void {
  const pattern = new RegExp(`^${ending}(\\${PARTIAL_SUFFIX})?$`);
  for (const path of pathsWithStem(stem, pattern)) unlinkSync(path);
}

function removeVisualFiles(stem: string): void {
  removeFiles(stem, String.raw`_psf\.\d{4,}\.pvtu`);
  for (const pieces of pathsWithStem(stem, /^_psf\.\d{4,}$/)) {
    const before = namesIn(pieces).length;
    removeFiles(join(pieces, basename(pieces)), String.raw`\.\d+\.vtu`);
    if (before > 0 && namesIn(pieces).length === 0) rmdirSync(pieces);
  }
}

/** Removes what earlier runs wrote under these names, for every increment and process, and nothing else. */
export function clearResults(folder: string, { result, visualStem, meshFile }: OutputNames): void {
  const refinedMesh = resolve(folder, refinedMeshName({ result }));
  const isInput =
    meshFile === undefined || resolve(folder, meshFile).toLowerCase() === refinedMesh.toLowerCase();
  if (!isInput) removeFiles(refinedMesh, '');
  for (const record of [REFINEMENT_RECORD, INPUT_RECORD]) removeFiles(join(folder, record), '');
  for (const stem of result ? [VIEWER_STEM, result.stem] : [VIEWER_STEM]) {
    removeFiles(resolve(folder, stem), String.raw`\.\d+\.\d+`);
  }
  if (visualStem !== undefined) removeVisualFiles(resolve(folder, visualStem));
  removeFiles(join(folder, SUMMARY_LOG), '');
  const view = dirname(join(folder, INPUT_RECORD));
  for (const own of [view, dirname(view)]) {
    if (lstatSync(own, { throwIfNoEntry: false })?.isDirectory() && namesIn(own).length === 0) rmdirSync(own);
  }
}
