import type { Place } from '../../../support/errors.ts';
import type { TextDocument } from '../../text/text-document.ts';
import { Header } from './header.ts';

export interface SourceLine {
  /** Without the blanks around it. */
  readonly text: string;
  readonly place: Place;
}

/** The keyword lines and the data lines of a document, without comments and blank lines. */
export function* meaningfulLines(document: TextDocument, file: string): Generator<Header | SourceLine> {
  for (const [index, line] of document.lines.entries()) {
    const text = line.text.trim();
    if (/^(#|!!|[\s,]*$)/.test(text)) continue;
    const place = { file, line: index + 1 };
    yield text.startsWith('!') ? new Header(text, place) : { text, place };
  }
}
