import { closeSync, readSync } from 'node:fs';
import { signatureOf } from './encoding.ts';
import type { FileWriter } from './file-writer.ts';
import { type InputFile, openInput } from './input-file.ts';

const CHUNK_BYTES = 1 << 18;
const LINE = /[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g;

/**
 * Streams a copy of a text file in which `change` has had its way with each line, given with its line break.
 * A character stands for one byte, or for two in UTF-16: ASCII reads as itself, and all else is kept undecoded.
 */
export function rewriteLines(
  file: InputFile,
  writer: FileWriter,
  change: (text: string, line: number) => string,
): void {
  const source = file.content ?? openInput(file);
  try {
    const chunk = Buffer.alloc(CHUNK_BYTES);
    const read = (length: number, position: number): number =>
      typeof source === 'number'
        ? readSync(source, chunk, 0, length, position)
        : source.copy(chunk, 0, position, position + length);
    const { encoding, markLength } = signatureOf(chunk.subarray(0, read(4, 0)));
    const units = encoding === 'utf-8' ? 'latin1' : 'utf16le';
    const inOrder = (bytes: Buffer): Buffer => (encoding === 'utf-16be' ? bytes.swap16() : bytes);
    writer.bytes(chunk.subarray(0, markLength));

    let line = 0;
    let unfinished = '';
    for (let position = markLength, count = -1; count !== 0; position += count) {
      count = read(CHUNK_BYTES, position);
      const whole = units === 'latin1' ? count : count - (count % 2);
      const lines = (unfinished + inOrder(chunk.subarray(0, whole)).toString(units)).match(LINE) ?? [];
      unfinished = count > 0 ? (lines.pop() ?? '') : '';
      writer.bytes(inOrder(Buffer.from(lines.map((text) => change(text, ++line)).join(''), units)));
    }
  } finally {
    if (typeof source === 'number') closeSync(source);
  }
}
