import { type Place, UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { ByteSource } from './byte-source.ts';
import { decodeUnmarked, END_OF_FILE_MARK, isBinary, notText } from './encoding.ts';
import type { InputFile } from './input-file.ts';

const LF = 10;
const CR = 13;
const SPACE = 32;

/** Room for a group of a million ids on one line. */
export const MAX_LINE_BYTES = 16 << 20;

export interface LineReaderOptions {
  readonly chunkBytes?: number;
  /** Told the share of the file that has been read, after each chunk. */
  readonly onProgress?: (fraction: number) => void;
}

/** Streams a text file's lines as ranges of one reused buffer. A line ends in LF, CRLF or CR. */
export class LineReader {
  readonly file: string;
  /** The current line is `bytes[start]` up to `bytes[end]`, until the next call of `next`. */
  bytes: Buffer;
  start = 0;
  end = 0;
  /** Counted from 1. */
  line = 0;
  /** Whether the current line has a line break. Only a file's last line can lack it. */
  terminated = true;

  readonly #source: ByteSource;
  readonly #chunkBytes: number;
  readonly #onProgress?: (fraction: number) => void;
  #next = 0;
  #filled = 0;
  #exhausted = false;

  constructor(file: InputFile, { chunkBytes = 1 << 18, onProgress }: LineReaderOptions = {}) {
    this.file = file.name;
    this.#source = new ByteSource(file);
    this.#chunkBytes = chunkBytes;
    this.#onProgress = onProgress;
    this.bytes = Buffer.allocUnsafe(2 * chunkBytes);
  }

  get place(): Place {
    return { file: this.file, line: this.line };
  }

  /** Moves to the next line, if there is one. */
  next(): boolean {
    let end = this.#findBreak();
    // One byte beyond the break must be in sight, to tell CR from CRLF.
    while (end + 1 >= this.#filled && !this.#exhausted) {
      this.#refill();
      end = this.#findBreak();
    }
    if (this.#next >= this.#filled) return false;
    this.line++;
    this.start = this.#next;
    this.end = end;
    this.terminated = end < this.#filled;
    const isPair = this.bytes[end] === CR && end + 1 < this.#filled && this.bytes[end + 1] === LF;
    this.#next = end + (isPair ? 2 : 1);
    return true;
  }

  /** A part of the current line as a string; by default, all of it. */
  text(start = this.start, end = this.end): string {
    return decodeUnmarked(this.bytes.subarray(start, end));
  }

  close(): void {
    this.#source.close();
  }

  #findBreak(): number {
    const bytes = this.bytes;
    const filled = this.#filled;
    for (let at = this.#next; at < filled; at++) {
      const byte = bytes[at];
      if (byte >= SPACE) continue;
      if (byte === LF || byte === CR) return at;
      if (byte === END_OF_FILE_MARK) bytes[at] = SPACE;
      else if (isBinary(byte)) throw notText({ file: this.file, line: this.line + 1 });
    }
    return filled;
  }

  /** Moves the unfinished line to the front, and reads on behind it. */
  #refill(): void {
    const kept = this.#filled - this.#next;
    if (kept > MAX_LINE_BYTES) {
      const place = { file: this.file, line: this.line + 1 };
      throw new UserError(t`the line is longer than ${MAX_LINE_BYTES >> 20} MiB`, place);
    }
    const old = this.bytes;
    if (kept + this.#chunkBytes > old.length) this.bytes = Buffer.allocUnsafe(2 * old.length);
    old.copy(this.bytes, 0, this.#next, this.#filled);
    const count = this.#source.read(this.bytes, kept, this.#chunkBytes);
    this.#next = 0;
    this.#filled = kept + count;
    this.#exhausted = count === 0;
    this.#onProgress?.(this.#source.fractionRead);
  }
}
