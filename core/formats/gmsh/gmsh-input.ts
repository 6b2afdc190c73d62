import { statSync } from 'node:fs';
import { type Place, UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { ByteSource } from '../text/byte-source.ts';
import { parseDecimal } from '../text/decimal.ts';
import { decodeUnmarked } from '../text/encoding.ts';
import { excerpt, MAX_ID, notANumber, notAnId } from '../text/field-scanner.ts';
import type { InputFile } from '../text/input-file.ts';

const LF = 10;
const SPACE = 32;
const DOLLAR = 36;
const MINUS = 45;
const ZERO = 48;
const NINE = 57;
const BUFFER_BYTES = 1 << 18;
/** No number or name is longer, so each lies whole in the buffer. */
const LOOKAHEAD = 1 << 12;

/** Streams the numbers of a Gmsh file, which are text or binary between lines of text. */
export class GmshInput {
  readonly file: string;
  readonly byteCount: number;
  /** Among binary data, the line at which that began. */
  line = 1;
  section = '';
  isBinary = false;
  isLittleEndian = true;
  /** Of a binary count or tag. */
  sizeBytes = 8;

  readonly #source: ByteSource;
  readonly #onProgress: (fraction: number) => void;
  readonly #bytes = Buffer.allocUnsafeSlow(BUFFER_BYTES);
  readonly #view = new DataView(this.#bytes.buffer);
  #at = 0;
  #filled = 0;
  /** The bytes of the file before the buffer. */
  #passed = 0;
  /** How far the line breaks are counted, and how many of those in binary data are not yet in `line`. */
  #counted = 0;
  #hiddenBreaks = 0;
  #isInRecord = false;

  constructor(file: InputFile, onProgress: (fraction: number) => void) {
    this.file = file.name;
    this.#source = new ByteSource(file);
    this.byteCount = statSync(file.path).size;
    this.#onProgress = onProgress;
  }

  get place(): Place {
    return { file: this.file, line: this.line };
  }

  close(): void {
    this.#source.close();
  }

  /** A fault here. Binary data has no lines, so its place is given in bytes too. */
  fault(reason: string): UserError {
    if (!this.isBinary) return new UserError(reason, this.place);
    return new UserError(t`${reason} (at byte ${this.#passed + this.#at})`, this.place);
  }

  /** The next line that is not blank, trimmed; nothing at the end of the file. */
  nextLine(): string | undefined {
    if (!this.#skipWhitespace()) return undefined;
    const start = this.#at;
    const limit = Math.min(this.#filled, start + LOOKAHEAD);
    while (this.#at < limit && this.#bytes[this.#at] !== LF) this.#at++;
    if (this.isBinary) this.#countBreaks();
    this.line += this.#hiddenBreaks;
    this.#hiddenBreaks = 0;
    return decodeUnmarked(this.#bytes.subarray(start, this.#at)).trim();
  }

  requireLine(): string {
    const text = this.nextLine();
    if (text === undefined) throw this.#cutShort();
    return text;
  }

  /** Binary data begins straight after the line's break. */
  beginData(): void {
    if (this.isBinary && this.#has(1)) this.#at++;
  }

  /** Passes a section whatever it holds, up to its closing line. */
  skipSection(): void {
    const closing = `$End${this.section}`;
    for (;;) {
      if (!this.#skipWhitespace()) throw this.#cutShort();
      if (this.#bytes[this.#at] === DOLLAR && this.nextLine() === closing) return;
      while (this.#has(1) && this.#bytes[this.#at] !== LF) this.#at++;
    }
  }

  endSection(): void {
    const closing = `$End${this.section}`;
    const text = this.requireLine();
    if (text === closing) return;
    if (closing.startsWith(text)) throw this.#cutShort();
    throw this.fault(t`the section ${`$${this.section}`} goes on beyond what its counts announce`);
  }

  /** In text, the numbers from here to `endRecord` must fill one line. */
  beginRecord(): void {
    if (this.isBinary) return;
    this.#skipWhitespace();
    this.#isInRecord = true;
  }

  endRecord(): void {
    if (this.isBinary) return;
    this.#skipBlanks();
    this.#isInRecord = false;
    if (this.#at < this.#filled && this.#bytes[this.#at] !== LF)
      throw this.fault(t`the line holds "${excerpt(this.#word())}" after its last field`);
  }

  /** A signed number, of four bytes if it is binary. */
  int(): number {
    return this.isBinary ? this.#view.getInt32(this.#take(4), this.isLittleEndian) : this.#textInteger();
  }

  /** A count or a tag. */
  size(): number {
    if (!this.isBinary || this.sizeBytes === 4) return this.count(this.int());
    const at = this.#take(8);
    const first = this.#view.getUint32(at, this.isLittleEndian);
    const second = this.#view.getUint32(at + 4, this.isLittleEndian);
    return this.isLittleEndian ? first + 2 ** 32 * second : 2 ** 32 * first + second;
  }

  count(value: number): number {
    if (value >= 0) return value;
    throw this.fault(t`${value} stands where a count or an id should`);
  }

  id(value: number): number {
    if (value >= 1 && value <= MAX_ID) return value | 0;
    throw this.fault(notAnId(String(value), this.place).reason);
  }

  real(): number {
    if (this.isBinary) return this.#view.getFloat64(this.#take(8), this.isLittleEndian);
    this.#moveToField();
    const bytes = this.#bytes;
    let end = this.#at;
    while (end < this.#filled && bytes[end] > SPACE) end++;
    const value = parseDecimal(bytes, this.#at, end);
    if (Number.isNaN(value)) throw this.#notANumber();
    this.#at = end;
    return value;
  }

  point(xyz: Float64Array): void {
    for (let axis = 0; axis < 3; axis++) {
      xyz[axis] = this.real();
      if (!Number.isFinite(xyz[axis])) throw this.fault(t`a coordinate is not a number`);
    }
  }

  /** Passes a number that is not needed, and that Gmsh may write as `inf` or `nan`. */
  skipReal(): void {
    if (this.isBinary) return void this.#take(8);
    this.#moveToField();
    this.#at += this.#word().length;
  }

  /** The ids of a record, each in the form of `size`. */
  ids(target: Int32Array, count: number): void {
    let k = 0;
    // Most of a text file is plain ids behind single spaces, and these take one pass with no calls.
    const bytes = this.#bytes;
    const limit = this.isBinary ? 0 : this.#filled;
    for (let at = this.#at; k < count && at < limit && bytes[at] === SPACE; k++) {
      let value = 0;
      for (at++; at < limit && bytes[at] >= ZERO && bytes[at] <= NINE; at++)
        value = 10 * value + bytes[at] - ZERO;
      if (at === limit || bytes[at] > SPACE || value < 1 || value > MAX_ID) break;
      target[k] = value;
      this.#at = at;
    }
    for (; k < count; k++) target[k] = this.id(this.size());
  }

  #textInteger(): number {
    this.#moveToField();
    const bytes = this.#bytes;
    const filled = this.#filled;
    const isNegative = bytes[this.#at] === MINUS;
    const first = isNegative ? this.#at + 1 : this.#at;
    let at = first;
    let value = 0;
    for (; at < filled && bytes[at] >= ZERO && bytes[at] <= NINE; at++) value = 10 * value + bytes[at] - ZERO;
    if (at === first || at === filled || bytes[at] > SPACE) throw this.#notANumber();
    this.#at = at;
    return isNegative ? -value : value;
  }

  #moveToField(): void {
    if (this.#isInRecord) this.#skipBlanks();
    else this.#skipWhitespace();
    if (this.#at >= this.#filled) throw this.#cutShort();
  }

  #skipBlanks(): void {
    const bytes = this.#bytes;
    while (this.#has(LOOKAHEAD) && bytes[this.#at] <= SPACE && bytes[this.#at] !== LF) this.#at++;
  }

  /** Returns whether anything follows. */
  #skipWhitespace(): boolean {
    for (; this.#has(LOOKAHEAD); this.#at++) {
      const byte = this.#bytes[this.#at];
      if (byte > SPACE) return true;
      if (byte === LF && !this.isBinary) this.line++;
    }
    return false;
  }

  #take(count: number): number {
    this.#has(count);
    if (this.#at + count > this.#filled) throw this.#cutShort();
    this.#at += count;
    return this.#at - count;
  }

  /** Brings `count` bytes into sight if the file has them, and returns whether it has any. */
  #has(count: number): boolean {
    if (this.#at + count > this.#filled) this.#refill();
    return this.#at < this.#filled;
  }

  #refill(): void {
    if (this.#source.fractionRead >= 1) return;
    this.#countBreaks();
    this.#bytes.copyWithin(0, this.#at, this.#filled);
    this.#passed += this.#at;
    this.#filled -= this.#at;
    this.#at = this.#counted = 0;
    this.#filled += this.#source.read(this.#bytes, this.#filled, BUFFER_BYTES - this.#filled);
    this.#onProgress(this.#source.fractionRead);
  }

  #countBreaks(): void {
    if (this.isBinary)
      for (let at = this.#counted; at < this.#at; at++) if (this.#bytes[at] === LF) this.#hiddenBreaks++;
    this.#counted = this.#at;
  }

  /** From here on, numbers are binary. */
  turnBinary(): void {
    this.#countBreaks();
    this.isBinary = true;
  }

  #word(): string {
    let end = this.#at;
    while (end < this.#filled && this.#bytes[end] > SPACE) end++;
    return this.#bytes.toString('latin1', this.#at, end);
  }

  #notANumber(): UserError {
    const word = this.#word();
    if (this.#at + word.length >= this.#filled) return this.#cutShort();
    if (!word.startsWith('$')) return notANumber(word, this.place);
    return this.fault(t`the section ${`$${this.section}`} ends before all that its counts announce`);
  }

  #cutShort(): UserError {
    return this.fault(t`the file ends inside the section ${`$${this.section}`}; it has been cut short`);
  }
}
