// The runs of a work folder, one file each, so that programs that run at once need no lock.
import { lstatSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTextDocument } from '../formats/text/text-document.ts';
import type { UnitSystem } from '../model/units/systems.ts';
import { type Place, resultOrFault, UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import { parseStored, type StoredFormat, storedText } from './versioned-json.ts';

export const HISTORY_FOLDER = 'kumiki-runs';
const MOST_RUNS = 100;
const RUN_FILE = /^\d{8}T\d{9}Z-[\da-f]{8}\.json$/;

/** A run stays `unfinished` if its program was ended before it. */
const OUTCOMES = ['unfinished', 'done', 'failed', 'crashed', 'cancelled'] as const;
const LEVELS = ['info', 'warning', 'error'] as const;

export interface LogLine {
  readonly level: (typeof LEVELS)[number];
  readonly message: string;
  readonly place?: Place;
}

export interface PastRun {
  /** A UUID. */
  readonly id: string;
  /** In ISO 8601. */
  readonly startedAt: string;
  readonly origin: 'window' | 'command';
  readonly outcome: (typeof OUTCOMES)[number];
  readonly seconds?: number;
  readonly solver?: string;
  readonly unknowns?: number;
  /** The largest nodal values of any increment. */
  readonly peaks?: { readonly displacement: number; readonly mises: number };
  /** The folder's at the time. */
  readonly unitSystem?: UnitSystem;
  readonly log: readonly LogLine[];
}

const FORMAT: StoredFormat<PastRun> = {
  migrations: [],
  schema(z) {
    const size = z.number().positive();
    const place = z.looseObject({ file: z.string(), line: z.int().optional() });
    return z.looseObject({
      id: z.string(),
      startedAt: z.iso.datetime(),
      origin: z.enum(['window', 'command']),
      outcome: z.enum(OUTCOMES),
      seconds: z.number().optional(),
      solver: z.string().optional(),
      unknowns: z.int().optional(),
      peaks: z.looseObject({ displacement: z.number(), mises: z.number() }).optional(),
      unitSystem: z.looseObject({ name: z.string(), mass: size, length: size, time: size }).optional(),
      log: z.array(z.looseObject({ level: z.enum(LEVELS), message: z.string(), place: place.optional() })),
    });
  },
};

/** Links are not followed, here or below: they could lead out of the work folder. */
function isPlainFolder(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** Newest first. */
function runFiles(folder: string): string[] {
  const history = join(folder, HISTORY_FOLDER);
  if (!isPlainFolder(history)) return [];
  return readdirSync(history, { withFileTypes: true })
    .filter((entry) => entry.isFile() && RUN_FILE.test(entry.name))
    .map(({ name }) => join(history, name))
    .sort()
    .reverse();
}

/** The runs, newest first, and why any other file of the history could not be read. */
export function readRunHistory(folder: string): { runs: PastRun[]; faults: UserError[] } {
  const read = runFiles(folder).map((path) =>
    resultOrFault(() => parseStored(FORMAT, readTextDocument({ path, name: path }), path)),
  );
  return {
    runs: read.flatMap((each) => (each instanceof UserError ? [] : each)),
    faults: read.filter((each) => each instanceof UserError),
  };
}

/** Adds a run, or replaces what was stored of it. The oldest make room. */
export function storeRun(folder: string, run: PastRun): void {
  const history = join(folder, HISTORY_FOLDER);
  if (!lstatSync(history, { throwIfNoEntry: false })) mkdirSync(history);
  if (!isPlainFolder(history))
    throw new UserError(t`this is a file or a link, and not a folder`, { file: history });
  const path = join(history, `${run.startedAt.replace(/[-:.]/g, '')}-${run.id.slice(0, 8)}.json`);
  writeFileSync(`${path}.partial`, storedText(FORMAT, run), { flag: 'wx' });
  renameSync(`${path}.partial`, path);
  for (const old of runFiles(folder).slice(MOST_RUNS)) rmSync(old, { force: true });
}
