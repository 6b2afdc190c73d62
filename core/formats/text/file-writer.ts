import { closeSync, mkdirSync, openSync, renameSync, rmSync, writeSync } from 'node:fs';
import { dirname } from 'node:path';
import { MAX_NUMBER_BYTES, printInteger, printRoundTrip, printScientific } from './print-number.ts';

const BUFFER_BYTES = 1 << 18;

/** Ends the name of a file that is not yet complete. */
export const PARTIAL_SUFFIX = '.partial';

/** Text and binary data through one buffer, with no string for a number. Binary numbers are little-endian. */
export class FileWriter {
  readonly #target: number | ((bytes: Uint8Array) => void);
  readonly #buffer = Buffer.allocUnsafeSlow(BUFFER_BYTES);
  readonly #view = new DataView(this.#buffer.buffer);
  #length = 0;

  /** Takes a descriptor, or a function that is lent each chunk. */
  constructor(target: number | ((bytes: Uint8Array) => void)) {
    this.#target = target;
  }

  /** In UTF-8. */
  text(text: string): void {
    if (3 * text.length > BUFFER_BYTES) return this.bytes(Buffer.from(text));
    this.#reserve(3 * text.length);
    this.#length += this.#buffer.write(text, this.#length);
  }

  line(text = ''): void {
    this.text(text);
    this.newline();
  }

  newline(): void {
    this.byte(0x0a);
  }

  space(): void {
    this.byte(0x20);
  }

  byte(value: number): void {
    this.#reserve(1);
    this.#buffer[this.#length++] = value;
  }

  integer(value: number): void {
    this.#reserve(MAX_NUMBER_BYTES);
    this.#length = printInteger(this.#buffer, this.#length, value);
  }

  /** As `%.16E`. */
  scientific(value: number): void {
    this.#reserve(MAX_NUMBER_BYTES);
    this.#length = printScientific(this.#buffer, this.#length, value);
  }

  /** Short where it can be, and always read back as the same double. */
  real(value: number): void {
    this.#reserve(MAX_NUMBER_BYTES);
    this.#length = printRoundTrip(this.#buffer, this.#length, value);
  }

  int32(value: number): void {
    this.#reserve(4);
    this.#view.setInt32(this.#length, value, true);
    this.#length += 4;
  }

  int64(value: number): void {
    this.int32(value);
    this.int32(Math.floor(value / 2 ** 32));
  }

  float64(value: number): void {
    this.#reserve(8);
    this.#view.setFloat64(this.#length, value, true);
    this.#length += 8;
  }

  /** An array's memory, as it is. */
  bytes(array: ArrayBufferView): void {
    this.flush();
    this.#write(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
  }

  flush(): void {
    this.#write(this.#buffer.subarray(0, this.#length));
    this.#length = 0;
  }

  #reserve(count: number): void {
    if (this.#length + count > BUFFER_BYTES) this.flush();
  }

  #write(bytes: Uint8Array): void {
    if (typeof this.#target !== 'number') return this.#target(bytes);
    for (let done = 0; done < bytes.length;) {
      done += writeSync(this.#target, bytes, done, Math.min(bytes.length - done, 1 << 30));
    }
  }
}

/** Files that take their names together, once all are complete. Until then each ends in `.partial`. */
export class PendingFiles {
  readonly #paths = new Set<string>();

  /** Makes the file's folder if need be. */
  write(path: string, fill: (writer: FileWriter) => void): void {
    try {
      mkdirSync(dirname(path), { recursive: true });
      // A new file, so that a link left under this name is not followed.
      rmSync(path + PARTIAL_SUFFIX, { force: true });
      const descriptor = openSync(path + PARTIAL_SUFFIX, 'wx');
      this.#paths.add(path);
      try {
        const writer = new FileWriter(descriptor);
        fill(writer);
        writer.flush();
      } finally {
        closeSync(descriptor);
      }
    } catch (error) {
      // A failed write names no file, and a failed open names the temporary one.
      if (error instanceof Error && 'syscall' in error) Object.assign(error, { path });
      throw error;
    }
  }

  publish(): void {
    for (const path of this.#paths) renameSync(path + PARTIAL_SUFFIX, path);
    this.#paths.clear();
  }

  discard(): void {
    for (const path of this.#paths) rmSync(path + PARTIAL_SUFFIX, { force: true });
    this.#paths.clear();
  }
}

/** Writes a whole file or none: if `fill` throws, whatever stood at `path` stays. */
export function writeFileAtomically(path: string, fill: (writer: FileWriter) => void): void {
  const files = new PendingFiles();
  try {
    files.write(path, fill);
    files.publish();
  } finally {
    files.discard();
  }
}
