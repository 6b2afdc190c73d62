import { closeSync, fstatSync, readSync } from 'node:fs';
import { signatureOf } from './encoding.ts';
import { type InputFile, openInput } from './input-file.ts';

/** A text file's bytes in chunks, without the byte-order mark, and with UTF-16 turned into UTF-8. */
export class ByteSource {
  readonly #descriptor: number;
  readonly #size: number;
  readonly #decoder?: TextDecoder;
  #position: number;

  constructor(file: InputFile) {
    this.#descriptor = openInput(file);
    this.#size = fstatSync(this.#descriptor).size;
    const head = new Uint8Array(4);
    const { encoding, markLength } = signatureOf(head.subarray(0, readSync(this.#descriptor, head, 0, 4, 0)));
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
    closeSync(this.#descriptor);
  }

  #readRaw(target: Buffer, offset: number, length: number): number {
    const count = readSync(this.#descriptor, target, offset, length, this.#position);
    this.#position += count;
    return count;
  }
}
