const withMark = (text) => `\uFEFF${text}`;

/** Enough of Shift_JIS for the tests. The second byte of 表 is a backslash. */
const SHIFT_JIS = { 固: [0x8c, 0xc5], 定: [0x92, 0xe8], 表: [0x95, 0x5c] };

/** Text as the editors of users save it. */
export const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(withMark(text)),
  'UTF-16 LE': (text) => Buffer.from(withMark(text), 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(withMark(text), 'utf16le').swap16(),
  'UTF-16 LE with no mark': (text) => Buffer.from(text, 'utf16le'),
  Shift_JIS: (text) => Buffer.from([...text].flatMap((letter) => SHIFT_JIS[letter] ?? letter.charCodeAt(0))),
};
