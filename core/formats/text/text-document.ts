import { isUtf8 } from 'node:buffer';
import { closeSync, readFileSync } from 'node:fs';
import { type Encoding, END_OF_FILE_MARK, isBinary, notText, signatureOf } from './encoding.ts';
import { type InputFile, openInput } from './input-file.ts';

const LF = 10;
const CR = 13;

export interface TextLine {
  /** Without its line break. */
  readonly text: string;
  /** As they stand in the file, with the line break. */
  readonly bytes: Uint8Array;
  readonly terminated: boolean;
}

/** A file that people edit, held so that the lines which nobody changed are saved as they were. */
export interface TextDocument {
  readonly encoding: Encoding;
  /** The byte-order mark, or nothing. */
  readonly mark: Uint8Array;
  readonly lines: readonly TextLine[];
}

export function parseTextDocument(bytes: Buffer, file: string): TextDocument {
  const signature = signatureOf(bytes);
  const width = signature.encoding === 'utf-8' ? 1 : 2;
  const encoding = width === 1 && !signature.markLength && !isUtf8(bytes) ? 'shift_jis' : signature.encoding;
  const decoder = new TextDecoder(encoding);
  const unitAt = (at: number): number => {
    if (width === 1) return bytes[at];
    return encoding === 'utf-16le' ? bytes[at] + 256 * bytes[at + 1] : 256 * bytes[at] + bytes[at + 1];
  };

  const lines: TextLine[] = [];
  for (let start = signature.markLength; start < bytes.length;) {
    let end = start;
    for (; end < bytes.length && unitAt(end) !== LF && unitAt(end) !== CR; end += width) {
      if (isBinary(unitAt(end))) throw notText({ file, line: lines.length + 1 });
    }
    const next = end + (unitAt(end) === CR && unitAt(end + width) === LF ? 2 : 1) * width;
    const textEnd = end > start && unitAt(end - width) === END_OF_FILE_MARK ? end - width : end;
    const text = decoder.decode(bytes.subarray(start, textEnd));
    lines.push({ text, bytes: bytes.subarray(start, next), terminated: end < bytes.length });
    start = next;
  }
  return { encoding, mark: bytes.subarray(0, signature.markLength), lines };
}

export function readTextDocument(file: InputFile): TextDocument {
  const descriptor = openInput(file);
  try {
    return parseTextDocument(readFileSync(descriptor), file.name);
  } finally {
    closeSync(descriptor);
  }
}

export function bytesOfDocument({ mark, lines }: TextDocument): Buffer {
  return Buffer.concat([mark, ...lines.map(({ bytes }) => bytes)]);
}
