// The results that a work folder holds, for showing them.
import { statSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { readResultGlobals } from '../formats/frontistr/results/read-result.ts';
import { type OutputNames, pathsWithStem, VIEWER_STEM } from './result-files.ts';

export { dimensionOfField } from '../analysis/output/registry.ts';
export { readResult } from '../formats/frontistr/results/read-result.ts';

export interface StoredResult {
  /** The N of `.res.0.N`. */
  readonly number: number;
  /** For `readResult`. */
  readonly path: string;
  /** TOTALTIME, where the file has it. */
  readonly time?: number;
  /** When it was written, in milliseconds since 1970. */
  readonly modified: number;
}

/** One run's files may differ by this much on a disk that keeps coarse times. */
export const SAME_RUN_MILLISECONDS = 2000;

function filesOf(folder: string, stem: string): StoredResult[] {
  return pathsWithStem(resolve(folder, stem), /^\.0\.[1-9]\d*$/)
    .map((path) => ({ number: Number(extname(path).slice(1)), path, modified: statSync(path).mtimeMs }))
    .sort((a, b) => a.number - b.number);
}

function newest(results: readonly StoredResult[]): number {
  return results.reduce((latest, { modified }) => Math.max(latest, modified), -Infinity);
}

/**
 * The increments of the latest run, ascending, without the unloaded 0th: the files written for the window, unless
 * there are none or FrontISTR has since written the deck's own.
 */
export function listResults({
  path,
  files,
  hasUnsavedConversion,
}: {
  path: string;
  files: OutputNames;
  hasUnsavedConversion?: boolean;
}): StoredResult[] {
  // They would be read in units that they are not in.
  if (hasUnsavedConversion) return [];
  const forViewer = filesOf(path, VIEWER_STEM);
  const ofDeck = files.result ? filesOf(path, files.result.stem) : [];
  const chosen = newest(ofDeck) > newest(forViewer) + SAME_RUN_MILLISECONDS ? ofDeck : forViewer;
  return chosen.map((result) => ({ ...result, time: readResultGlobals(result.path).TOTALTIME?.[0] }));
}
