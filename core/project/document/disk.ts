// What a document knows of its files on disk. All of its states share this, so that undo works across a save.
import { createHash } from 'node:crypto';
import { closeSync, existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { SourceFile, Sources } from '../../formats/frontistr/edit/source-file.ts';
import { type InputFile, openInput } from '../../formats/text/input-file.ts';
import { parseTextDocument } from '../../formats/text/text-document.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { saveFiles, stampOf } from '../atomic-save.ts';
import { UNCONVERTED } from './unit-scale.ts';

interface Known {
  readonly firstRead: SourceFile;
  /** As last read or saved. */
  onDisk: SourceFile;
  stamp: string;
}

function holds({ path, mark, lines }: SourceFile): boolean {
  if (!existsSync(path)) return false;
  const bytes = readFileSync(path);
  let at = 0;
  const follows = (part: Uint8Array): boolean => bytes.subarray(at, (at += part.length)).equals(part);
  return follows(mark) && lines.every((line) => follows(line.bytes)) && at === bytes.length;
}

function sameBytes(a: SourceFile, b: SourceFile): boolean {
  const isSame = (line: SourceFile['lines'][number], k: number): boolean =>
    line === b.lines[k] || Buffer.compare(line.bytes, b.lines[k].bytes) === 0;
  return a === b || (a.lines.length === b.lines.length && a.lines.every(isSame));
}

const digests = new WeakMap<SourceFile, string>();

export function digestOf(file: SourceFile): string {
  let digest = digests.get(file);
  if (digest === undefined) {
    const hash = createHash('sha256').update(file.mark);
    for (const { bytes } of file.lines) hash.update(bytes);
    digests.set(file, (digest = hash.digest('hex')));
  }
  return digest;
}

export class Disk {
  readonly folder: string;
  /** That of the saved numbers, and so of the results beside them. */
  scale = UNCONVERTED;
  readonly #known = new Map<string, Known>();

  constructor(folder: string) {
    this.folder = folder;
  }

  /** A file as it was when it was first read. */
  get(name: string): SourceFile | undefined {
    return this.#known.get(name)?.firstRead;
  }

  get firstRead(): Sources {
    return new Map([...this.#known].map(([name, { firstRead }]) => [name, firstRead]));
  }

  /** Reads a file, and watches it from now on. `ifAbsent` stands for the content of one that need not exist. */
  read(
    file: InputFile,
    parse: (bytes: Buffer) => Omit<SourceFile, 'path' | 'name'>,
    ifAbsent?: string,
  ): SourceFile {
    const { path, name } = file;
    const stamp = stampOf(path);
    let bytes = Buffer.from(ifAbsent ?? '');
    if (stamp !== '' || ifAbsent === undefined) {
      const descriptor = openInput(file);
      try {
        bytes = readFileSync(descriptor);
      } finally {
        closeSync(descriptor);
      }
    }
    const source = { ...parse(bytes), path, name };
    this.#known.set(name, { firstRead: source, onDisk: source, stamp });
    return source;
  }

  textFile(file: InputFile, ifAbsent?: string): SourceFile {
    return this.get(file.name) ?? this.read(file, (bytes) => parseTextDocument(bytes, file.name), ifAbsent);
  }

  /** The names of the files that something else has changed. One that was only touched does not count. */
  changedOutside(): string[] {
    return [...this.#known].flatMap(([name, known]) => {
      const stamp = stampOf(known.onDisk.path);
      if (stamp !== known.stamp && !holds(known.onDisk)) return [name];
      known.stamp = stamp;
      return [];
    });
  }

  /** A file as it was last read or saved. */
  onDisk(name: string): SourceFile | undefined {
    return this.#known.get(name)?.onDisk;
  }

  /** Takes note of the outside changes so far, so that the next save writes over them. */
  overruleOutside(): void {
    const changed = this.changedOutside();
    for (const [name, known] of this.#known) {
      if (!changed.includes(name)) continue;
      known.stamp = stampOf(known.onDisk.path);
      const bytes = known.stamp === '' ? Buffer.alloc(0) : readFileSync(known.onDisk.path);
      known.onDisk = {
        ...known.onDisk,
        mark: new Uint8Array(),
        lines: [{ text: '', bytes, terminated: true }],
      };
    }
  }

  /** Those of a state's files that differ from the ones last read or saved, or that are named in `also`. */
  unsaved(sources: Sources, also: readonly string[] = []): SourceFile[] {
    return [...this.#known].flatMap(([name, { firstRead, onDisk }]) => {
      const source = sources.get(name) ?? firstRead;
      return also.includes(name) || !sameBytes(source, onDisk) ? [source] : [];
    });
  }

  /** Returns the names of the files that it wrote. `beforeWriting` runs once nothing stands in the way. */
  save(sources: Sources, overwrite: boolean, beforeWriting?: () => void): string[] {
    const files = this.unsaved(sources, overwrite ? this.changedOutside() : []);
    if (files.length === 0) return [];
    const refuseOutsideChanges = (): void => {
      const file = this.changedOutside().at(0);
      if (file !== undefined)
        throw new UserError(t`the file has changed on disk since it was read, so nothing was saved`, {
          file,
        });
    };
    saveFiles(
      this.folder,
      files.map(({ path, mark, lines }) => ({
        name: relative(this.folder, path),
        write(writer) {
          writer.bytes(mark);
          for (const { bytes } of lines) writer.bytes(bytes);
        },
      })),
      () => {
        if (!overwrite) refuseOutsideChanges();
        beforeWriting?.();
      },
    );
    for (const file of files) {
      const firstRead = this.get(file.name) ?? file;
      this.#known.set(file.name, { firstRead, onDisk: file, stamp: stampOf(file.path) });
    }
    return files.map(({ name }) => name);
  }
}
