import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';

/** Begins a binary result file. The last two characters give the size of its integers. */
export const BINARY_SIGNATURE = 'HECMW_BINARY_RESULT 8';

const BUFFER_BYTES = 1 << 18;
/** The longest label or number. */
const MAX_TOKEN_BYTES = 4096;
const SPACE = 0x20;
const NEWLINE = 0x0a;

/** Reads the labels and numbers of a result file, text or binary, through one buffer. */
export class ResultSource {
  readonly binary: boolean;
  readonly byteCount: number;
  readonly #path: string;
  readonly #descriptor: number;
  readonly #buffer = Buffer.allocUnsafeSlow(BUFFER_BYTES);
  readonly #view = new DataView(this.#buffer.buffer);
  /** Four where FrontISTR was built for Windows. */
  readonly #integerBytes: number = 8;
  #at = 0;
  #end = 0;
  #line = 1;

  constructor(path: string) {
    this.#path = path;
    this.#descriptor = openSync(path, 'r');
    this.byteCount = fstatSync(this.#descriptor).size;
    const start = this.#buffer.toString('latin1', 0, this.#fill(BINARY_SIGNATURE.length));
    this.binary = start.startsWith(BINARY_SIGNATURE.slice(0, -1));
    if (this.binary) {
      this.#integerBytes = start.endsWith('4') ? 4 : 8;
      this.#at = start.length;
    }
  }

  close(): void {
    closeSync(this.#descriptor);
  }

  fault(reason: string): UserError {
    return new UserError(reason, { file: basename(this.#path), line: this.binary ? undefined : this.#line });
  }

  label(): string {
    if (!this.binary) this.#skipBlanks();
    const limit = this.#fill(MAX_TOKEN_BYTES);
    const length = this.#buffer.subarray(this.#at, this.#at + limit).indexOf(this.binary ? 0 : NEWLINE);
    if (length < 0) {
      throw limit < MAX_TOKEN_BYTES ? this.#truncated() : this.fault(t`this is not a FrontISTR result file`);
    }
    const text = this.#buffer.toString('utf8', this.#at, this.#at + length);
    this.#at += this.binary ? length + 1 : length;
    return text.trim();
  }

  integer(): number {
    if (this.binary) return this.#view.getInt32(this.#take(this.#integerBytes), true);
    const word = this.#word();
    const value = Number(word);
    if (!Number.isInteger(value)) throw this.fault(t`${word} is not a whole number`);
    return value;
  }

  real(): number {
    if (this.binary) return this.#view.getFloat64(this.#take(8), true);
    const word = this.#word();
    const value = Number(word);
    return Number.isNaN(value) ? this.#unusualReal(word) : value;
  }

  #unusualReal(word: string): number {
    if (/^[+-]?nan/i.test(word)) return NaN;
    if (/^[+-]?inf/i.test(word)) return word.startsWith('-') ? -Infinity : Infinity;
    // Fortran may write D for E, and drops the letter before an exponent of three digits.
    const value = Number(word.replace(/(\d)D?([+-]\d+)$/i, '$1e$2'));
    if (Number.isNaN(value)) throw this.fault(t`${word} is not a number`);
    return value;
  }

  #word(): string {
    this.#skipBlanks();
    const available = this.#fill(MAX_TOKEN_BYTES);
    const first = this.#at;
    while (this.#at < first + available && this.#buffer[this.#at] > SPACE) this.#at++;
    // Every number is followed by a blank, so one that is not has lost digits.
    if (this.#at === this.#end) throw this.#truncated();
    return this.#buffer.toString('latin1', first, this.#at);
  }

  #skipBlanks(): void {
    for (; this.#fill(1) > 0 && this.#buffer[this.#at] <= SPACE; this.#at++) {
      if (this.#buffer[this.#at] === NEWLINE) this.#line++;
    }
  }

  #take(count: number): number {
    if (this.#fill(count) < count) throw this.#truncated();
    this.#at += count;
    return this.#at - count;
  }

  /** Brings `count` bytes into the buffer, or all that are left, and returns how many. */
  #fill(count: number): number {
    if (this.#end - this.#at >= count) return count;
    this.#buffer.copyWithin(0, this.#at, this.#end);
    this.#end -= this.#at;
    this.#at = 0;
    for (let read = 1; read > 0 && this.#end < count; this.#end += read) {
      read = readSync(this.#descriptor, this.#buffer, this.#end, BUFFER_BYTES - this.#end, null);
    }
    return Math.min(count, this.#end);
  }

  #truncated(): UserError {
    return this.fault(t`the result file ends too early`);
  }
}
