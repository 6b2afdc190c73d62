import { readSync } from 'node:fs';
import { SaxesParser } from 'saxes';
import { type Place, UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';

const CHUNK_BYTES = 1 << 16;

export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** An XML element. Its text stays in the file. */
export interface XmlElement {
  readonly tag: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  readonly place: Place;
  readonly children: XmlElement[];
  readonly text: ByteRange[];
}

export interface Outline {
  readonly root: XmlElement;
  /** The bytes after the underscore of `AppendedData`. */
  readonly appended?: { readonly start: number; readonly isRaw: boolean };
}

export function* chunksOf(descriptor: number, { start, end }: ByteRange): Generator<Buffer, void> {
  for (let position = start; position < end;) {
    const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end - position));
    const count = readSync(descriptor, chunk, 0, chunk.length, position);
    if (count === 0) return;
    position += count;
    yield chunk.subarray(0, count);
  }
}

export function countLines(bytes: Buffer): number {
  let count = 0;
  for (let at = bytes.indexOf(0x0a); at >= 0; at = bytes.indexOf(0x0a, at + 1)) count++;
  return count;
}

export function childrenOf(element: XmlElement, tag: string): XmlElement[] {
  return element.children.filter((child) => child.tag === tag);
}

/** Reads the markup of a VTK file. The parser sees the tags alone, since the data are long and need not be XML. */
export function readOutline(descriptor: number, file: string): Outline {
  const document: XmlElement = { tag: '', attributes: {}, place: { file }, children: [], text: [] };
  const open = [document];
  const state = { line: 1, inMarkup: false };
  const endMarkup = (): void => void (state.inMarkup = false);
  const parser = new SaxesParser({ position: false, xmlns: false });
  parser.on('opentag', ({ name, attributes }) => {
    const element = { tag: name, attributes, place: { file, line: state.line }, children: [], text: [] };
    open[open.length - 1].children.push(element);
    open.push(element);
    endMarkup();
  });
  parser.on('closetag', () => {
    open.pop();
    endMarkup();
  });
  for (const event of ['xmldecl', 'comment', 'processinginstruction', 'doctype'] as const)
    parser.on(event, endMarkup);
  parser.on('error', ({ message }) => {
    throw new UserError(t`the XML is faulty: ${message}`, { file, line: state.line });
  });

  const decoder = new TextDecoder();
  let position = 0;
  let textStart = 0;
  for (const chunk of chunksOf(descriptor, { start: 0, end: Infinity })) {
    for (let at = 0; at < chunk.length;) {
      const { inMarkup } = state;
      const current = open[open.length - 1];
      const isAppended = !inMarkup && current.tag === 'AppendedData';
      const found = chunk.indexOf(inMarkup ? '>' : isAppended ? '_' : '<', at);
      if (isAppended && found >= 0) {
        const appended = { start: position + found + 1, isRaw: current.attributes.encoding === 'raw' };
        return { root: document.children[0], appended };
      }
      const piece = chunk.subarray(at, found < 0 ? chunk.length : found + Number(inMarkup));
      at += piece.length;
      state.line += countLines(piece);
      if (inMarkup) {
        parser.write(decoder.decode(piece, { stream: true }));
        textStart = position + at;
      } else if (found >= 0) {
        current.text.push({ start: textStart, end: position + at });
        state.inMarkup = true;
      }
    }
    position += chunk.length;
  }
  if (open.length === 1 && document.children.length === 1) return { root: document.children[0] };
  const tag = open[open.length - 1].tag || 'VTKFile';
  throw new UserError(t`the file ends inside <${tag}>; it was cut short`, { file, line: state.line });
}
