// A copy of an unsaved document in the user's data folder. It holds every file, edited or not: the edited ones
// alone, laid over files that have since changed, could make a model that nobody ever had.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { WorkFiles } from '../../formats/frontistr/control/read-control-file.ts';
import { writeFileAtomically } from '../../formats/text/file-writer.ts';
import { bytesOfDocument, readTextDocument } from '../../formats/text/text-document.ts';
import { resultOrFault, UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { userDataPath } from '../user-data.ts';
import { parseStored, type StoredFormat, storedText } from '../versioned-json.ts';
import { digestOf } from './disk.ts';
import type { DocumentState } from './state.ts';
import type { UnitScale } from './unit-scale.ts';

const MANIFEST = 'unsaved.json';

/** Each content lies beside the manifest, named by its digest, so that a mesh is written once and not at each edit. */
export interface Recovery {
  readonly folder: string;
  /** In milliseconds since 1970. */
  readonly keptAt: number;
  readonly files: WorkFiles;
  readonly scale: UnitScale;
  readonly sources: readonly { readonly name: string; readonly digest: string; readonly onDisk?: string }[];
}

export interface RecoveryOffer {
  readonly keptAt: number;
  /** The files that had unsaved edits. */
  readonly edited: readonly string[];
  /** The files that are no longer those that the edits were made to. */
  readonly changedSince: readonly string[];
}

const RECOVERY_FORMAT: StoredFormat<Recovery> = {
  migrations: [],
  schema(z) {
    const digest = z.string().regex(/^[0-9a-f]{64}$/);
    const size = z.number().positive();
    return z.looseObject({
      folder: z.string(),
      keptAt: z.number(),
      files: z.custom<WorkFiles>(
        (files) => typeof files === 'object' && files !== null && 'meshFile' in files,
      ),
      scale: z.object({ mass: size, length: size, time: size }),
      sources: z.array(z.looseObject({ name: z.string(), digest, onDisk: digest.optional() })),
    });
  },
};

function sha256(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex');
}

function storeOf(folder: string): string {
  return userDataPath('recovery', sha256(folder).slice(0, 24));
}

export function writeRecovery(state: DocumentState): void {
  const store = storeOf(state.path);
  const sources = [...state.sources].map(([name, source]) => {
    const digest = digestOf(source);
    if (!existsSync(join(store, digest)))
      writeFileAtomically(join(store, digest), (writer) => writer.bytes(bytesOfDocument(source)));
    return { name, digest, onDisk: state.digestOnDisk(name) };
  });
  const recovery = {
    folder: state.path,
    keptAt: Date.now(),
    files: state.files,
    scale: state.unsavedScale,
    sources,
  };
  writeFileAtomically(join(store, MANIFEST), (writer) => writer.text(storedText(RECOVERY_FORMAT, recovery)));
  const used = new Set([MANIFEST, ...sources.map(({ digest }) => digest)]);
  for (const name of readdirSync(store)) if (!used.has(name)) rmSync(join(store, name), { force: true });
}

export function readRecovery(folder: string): Recovery | undefined {
  const path = join(storeOf(folder), MANIFEST);
  return existsSync(path)
    ? parseStored(RECOVERY_FORMAT, readTextDocument({ path, name: path }), path)
    : undefined;
}

export function removeRecovery(folder: string): void {
  rmSync(storeOf(folder), { recursive: true, force: true });
}

/** The kept files, by name. */
export function recoveredContents({ folder, sources }: Recovery): Map<string, Buffer> {
  return new Map(
    sources.map(({ name, digest }) => {
      const path = join(storeOf(folder), digest);
      const content = existsSync(path) ? readFileSync(path) : undefined;
      if (!content || sha256(content) !== digest)
        throw new UserError(t`the kept copy of ${name} is damaged`, { file: path });
      return [name, content];
    }),
  );
}

/** Nothing where the folder holds the edits already, as after a crash at the very end of a save. */
export function offerOf({ keptAt, sources }: Recovery, state: DocumentState): RecoveryOffer | undefined {
  const compared = sources.map((source) => {
    resultOrFault(() => state.source(source.name));
    return { ...source, now: state.digestOnDisk(source.name) };
  });
  const edited = compared.filter(({ digest, onDisk }) => digest !== onDisk);
  if (edited.every(({ digest, now }) => digest === now)) return undefined;
  return {
    keptAt,
    edited: edited.map(({ name }) => name),
    changedSince: compared.filter(({ onDisk, now }) => onDisk !== now).map(({ name }) => name),
  };
}
