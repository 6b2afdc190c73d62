// Colours for FrontISTR's control file. What it means, and what is wrong with it, is the host's to say.
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';

const language = StreamLanguage.define({
  token(stream) {
    if (stream.eatSpace()) return null;
    if (stream.match(/^(#|!!).*/)) return 'comment';
    if (stream.match(/^!\s*\w+/)) return 'keyword';
    if (stream.match(/^\w+(?=\s*=)/)) return 'propertyName';
    if (stream.match(/^[-+]?(\d+\.?\d*|\.\d+)([ed][-+]?\d+)?(?![\w.])/i)) return 'number';
    if (!stream.match(/^\w+/)) stream.next();
    return null;
  },
});

const colours = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
  { tag: tags.keyword, color: 'light-dark(#1f5fa8, #7db8f0)', fontWeight: '600' },
  { tag: tags.propertyName, color: 'light-dark(#7a3fb0, #c9a2f2)' },
  { tag: tags.number, color: 'light-dark(#17714b, #7fd1a8)' },
]);

export const deckLanguage: Extension = [language, syntaxHighlighting(colours)];
