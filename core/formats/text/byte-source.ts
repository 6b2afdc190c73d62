import { closeSync, fstatSync, readSync } from 'node:fs';
import { signatureOf } from './encoding.ts';
import { type InputFile, openInput } from './input-file.ts';

/** A text file's bytes in chunks, without the byte-order mark, and with UTF-16 turned into UTF-8. */
export class ByteSource {
  /** A descriptor, or the bytes themselves. */
  readonly #origin: number | Buffer;
  readonly #size: number;
  readonly #decoder?: TextDecoder;
  #position = 0;

  constructor(file: InputFile) {
    this.#origin = file.content ?? openInput(file);
    this.#size = typeof this.#origin === 'number' ? fstatSync(this.#origin).size : this.#origin.length;
    const head = Buffer.alloc(4);
    const { encoding, markLength } = signatureOf(head.subarray(0, this.#readRaw(head, 0, 4)));
    this.#position = markLength;
    if (encoding !== 'utf-8') this.#decoder = new TextDecoder(encoding);
  }

  get fractionRead(): number {
    return this.#position / Math.max(this.#size, 1);
  }

  /** Writes at most `room` bytes, which must be 16 or more. Returns how many: none only at the end. */
  read(target: Buffer, offset: number, room: number): number {
    if (!this.#decoder) return this.#readRaw(target, offset, room);
    // Two bytes of UTF-16 become at most three of UTF-8.
    const count = this.#readRaw(target, offset, room >> 1);
    const text = this.#decoder.decode(target.subarray(offset, offset + count), { stream: count > 0 });
    return text === '' && count > 0 ? this.read(target, offset, room) : target.write(text, offset);
  }

  close(): void {
    if (typeof this.#origin === 'number') closeSync(this.#origin);
  }

  #readRaw(target: Buffer, offset: number, length: number): number {
    const count =
      typeof this.#origin === 'number'
        ? readSync(this.#origin, target, offset, length, this.#position)
        : this.#origin.copy(target, offset, this.#position, this.#position + length);
    this.#position += count;
    return count;
  }
}
