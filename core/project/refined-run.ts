// What a refined run leaves besides its results: the fine mesh, and the record of its levels.
import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Convergence, PeakStress } from '../analysis/peak-convergence.ts';
import { type OutputNames, REFINEMENT_RECORD, refinedMeshName } from './result-files.ts';
import { listResults, SAME_RUN_MILLISECONDS } from './results.ts';

export interface LevelSummary {
  readonly level: number;
  readonly elements: number;
  readonly unknowns: number;
  readonly iterations: number;
  readonly seconds: number;
  /** At the last increment. */
  readonly peak: PeakStress;
}

export type RefinementSummary = Convergence & {
  /** The fine mesh's file, from the work folder. */
  readonly mesh: string;
  /** From the user's own mesh, level 0. */
  readonly levels: readonly LevelSummary[];
};

interface Folder {
  readonly path: string;
  readonly files: OutputNames;
}

/** When the refined run ended that the folder's results come from, if they come from one. */
function endOfRefinedRun(folder: Folder): number | undefined {
  const ended = statSync(join(folder.path, REFINEMENT_RECORD), { throwIfNoEntry: false })?.mtimeMs;
  if (ended === undefined) return undefined;
  // FrontISTR may have run since, on the coarse mesh.
  return listResults(folder).some(({ modified }) => modified > ended + SAME_RUN_MILLISECONDS)
    ? undefined
    : ended;
}

/** The file of the mesh that the results belong to, where that is not the folder's own. */
export function refinedMeshOf(folder: Folder): { path: string; modified: number } | undefined {
  const modified = endOfRefinedRun(folder);
  return modified === undefined
    ? undefined
    : { path: resolve(folder.path, refinedMeshName(folder.files)), modified };
}

export function readRefinementSummary(folder: Folder): RefinementSummary | undefined {
  if (endOfRefinedRun(folder) === undefined) return undefined;
  return JSON.parse(readFileSync(join(folder.path, REFINEMENT_RECORD), 'utf8')) as RefinementSummary;
}
