// A file that is being edited, as pieces of its own bytes. Pieces are shared between the states of a document.
import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import { type Encoding, END_OF_FILE_MARK, signatureOf } from '../../text/encoding.ts';
import { FileWriter } from '../../text/file-writer.ts';
import type { TextDocument, TextLine } from '../../text/text-document.ts';
import { Header } from '../syntax/header.ts';

const LF = 10;
const CR = 13;
const SPACE = 32;
const BANG = 33;
const HASH = 35;

/** One line; or a run of rows of nodes, elements or members, which is never decoded and has no `text`. */
export interface Piece extends TextLine {
  /** How many lines a run has. */
  readonly runLength?: number;
}

export interface SourceFile extends TextDocument {
  readonly path: string;
  /** What places call it. */
  readonly name: string;
  readonly lines: readonly Piece[];
}

/** By name. */
export type Sources = ReadonlyMap<string, SourceFile>;

/** The keywords of a mesh file whose rows may be millions. */
export function isBulk(keyword = ''): boolean {
  return /^(NODE|ELEMENT|[NES] ?GROUP)$/.test(keyword);
}

/** Splits a mesh file's bytes, which have no mark. `keyword` is the one in force at their start. */
export function meshPieces(bytes: Buffer, encoding: Encoding, keyword?: string): Piece[] {
  const width = encoding.startsWith('utf-16') ? 2 : 1;
  const low = encoding === 'utf-16be' ? 1 : 0;
  const unitAt = (at: number): number =>
    width === 1 ? bytes[at] : bytes[at + low] + 256 * bytes[at + 1 - low];
  const decoder = new TextDecoder(encoding);
  const pieces: Piece[] = [];
  let inBulk = isBulk(keyword);
  let runStart = 0;
  let runLength = 0;
  const endRun = (end: number, terminated: boolean): void => {
    if (runLength > 0) pieces.push({ text: '', bytes: bytes.subarray(runStart, end), terminated, runLength });
    runLength = 0;
  };

  let terminated = true;
  for (let start = 0, next: number; start < bytes.length; start = next) {
    let first = -1;
    let end = start;
    for (; end < bytes.length; end += width) {
      const unit = unitAt(end);
      if (unit === LF || unit === CR) break;
      if (first < 0 && unit > SPACE) first = unit;
    }
    next = end + (unitAt(end) === CR && unitAt(end + width) === LF ? 2 : 1) * width;
    terminated = end < bytes.length;
    if (inBulk && first >= 0 && first !== BANG && first !== HASH) {
      if (runLength++ === 0) runStart = start;
      continue;
    }
    endRun(start, true);
    const text = decoder
      .decode(bytes.subarray(start, end))
      .replaceAll(String.fromCharCode(END_OF_FILE_MARK), '');
    pieces.push({ text, bytes: bytes.subarray(start, next), terminated });
    if (/^\s*!\w/.test(text)) inBulk = isBulk(new Header(text, { file: '' }).keyword);
  }
  endRun(bytes.length, terminated);
  return pieces;
}

export function parseMeshDocument(bytes: Buffer, keyword?: string): Omit<SourceFile, 'path' | 'name'> {
  const { encoding: signed, markLength } = signatureOf(bytes);
  const encoding = signed === 'utf-8' && !markLength && !isUtf8(bytes) ? 'shift_jis' : signed;
  const lines = meshPieces(bytes.subarray(markLength), encoding, keyword);
  return { encoding, mark: bytes.subarray(0, markLength), lines };
}

function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  if (encoding === 'utf-8' || /^\p{ASCII}*$/u.test(text)) return Buffer.from(text);
  return (createRequire(import.meta.url)('iconv-lite') as typeof Iconv).encode(text, encoding);
}

function encodeExactly(text: string, { encoding, name }: SourceFile): Buffer {
  const bytes = encode(text, encoding);
  if (encoding !== 'shift_jis' || new TextDecoder(encoding).decode(bytes) === text) return bytes;
  throw new UserError(t`the file is in Shift_JIS, which lacks a character of "${text.trim()}"`, {
    file: name,
  });
}

/** That of the file's first line. */
function lineBreakOf({ lines, encoding }: SourceFile): string {
  const ending = lines.find(({ terminated }) => terminated)?.bytes.subarray(-4) ?? new Uint8Array();
  return (
    /\r\n$|\r$/.exec(new TextDecoder(encoding === 'shift_jis' ? 'utf-8' : encoding).decode(ending))?.[0] ??
    '\n'
  );
}

function checkLine(text: string, { name }: SourceFile): void {
  if (/[^\P{Cc}\t\f\v]/u.test(text))
    throw new UserError(t`a line cannot hold a control character`, { file: name });
}

export function newLine(text: string, file: SourceFile, terminated = true): Piece {
  checkLine(text, file);
  return { text, bytes: encodeExactly(terminated ? text + lineBreakOf(file) : text, file), terminated };
}

/** Keeps the bytes of the line's unchanged tail: its line break, and a remark in whatever encoding. */
export function changedLine(line: Piece, text: string, file: SourceFile): Piece {
  if (text === line.text) return line;
  const [before, after] = [[...line.text], [...text]];
  while (before.length > 0 && before.at(-1) === after.at(-1)) {
    before.pop();
    after.pop();
  }
  const head = encode(before.join(''), file.encoding);
  if (!head.equals(line.bytes.subarray(0, head.length))) return newLine(text, file, line.terminated);
  checkLine(after.join(''), file);
  const bytes = Buffer.concat([encodeExactly(after.join(''), file), line.bytes.subarray(head.length)]);
  return { text, bytes, terminated: line.terminated };
}

/** A former last line, which others now follow. */
export function withLineBreak(piece: Piece, file: SourceFile): Piece {
  if (piece.terminated) return piece;
  const mark = encode(String.fromCharCode(END_OF_FILE_MARK), file.encoding);
  const kept = mark.equals(piece.bytes.subarray(-mark.length))
    ? piece.bytes.subarray(0, -mark.length)
    : piece.bytes;
  return {
    ...piece,
    bytes: Buffer.concat([kept, encode(lineBreakOf(file), file.encoding)]),
    terminated: true,
  };
}

/** What a streaming writer gives, in the file's encoding and line breaks. */
export function writtenPieces(
  write: (writer: FileWriter) => void,
  file: SourceFile,
  keyword?: string,
): Piece[] {
  const lineBreak = lineBreakOf(file);
  const chunks: Buffer[] = [];
  const writer = new FileWriter((lent) => {
    const chunk = Buffer.from(lent);
    const fits = file.encoding === 'utf-8' && lineBreak === '\n';
    chunks.push(fits ? chunk : encodeExactly(chunk.toString().replaceAll('\n', lineBreak), file));
  });
  write(writer);
  writer.flush();
  return meshPieces(Buffer.concat(chunks), file.encoding, keyword);
}

/** With `\n` for every line break. Not for a mesh file. */
export function textOf({ lines }: SourceFile): string {
  return lines.map(({ text, terminated }) => (terminated ? `${text}\n` : text)).join('');
}

/** The file with another text. Lines that are in both keep their bytes. */
export function withText(file: SourceFile, text: string): SourceFile {
  const texts = text.split(/\r\n|\r|\n/);
  if (texts.join('\n') === textOf(file)) return file;
  const unused = Map.groupBy(file.lines, (line) => `${line.terminated} ${line.text}`);
  const lines = texts.flatMap((line, k) => {
    const terminated = k < texts.length - 1;
    const old = unused.get(`${terminated} ${line}`)?.shift();
    return old ?? (terminated || line !== '' ? newLine(line, file, terminated) : []);
  });
  return { ...file, lines };
}
