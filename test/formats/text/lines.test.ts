import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineReader, MAX_LINE_BYTES } from '../../../core/formats/text/line-reader.ts';
import { bytesOfDocument, parseTextDocument } from '../../../core/formats/text/text-document.ts';
import { ENCODINGS } from '../../helpers/encodings.ts';
import { scratchFolder } from '../../helpers/scratch-folder.ts';

function streamLines(folder, bytes, chunkBytes?) {
  const path = join(folder, 'a.txt');
  writeFileSync(path, bytes);
  const reader = new LineReader({ path, name: 'a.txt' }, { chunkBytes });
  const lines = [];
  try {
    while (reader.next()) lines.push(reader.text());
  } finally {
    reader.close();
  }
  return lines;
}

test.each(Object.entries(ENCODINGS))('%s gives the same lines, wherever the chunks end', (_, encode) => {
  const folder = scratchFolder();
  const line = fc.string({ unit: fc.constantFrom(...'a1, \t固定表'), maxLength: 50, size: 'max' });
  const property = fc.property(
    fc.array(line),
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.boolean(),
    fc.integer({ min: 16, max: 40 }),
    (middle, lineBreak, terminated, chunkBytes) => {
      const lines = ['first', ...middle, 'last'];
      const bytes = encode(lines.join(lineBreak) + (terminated ? lineBreak : ''));
      expect(streamLines(folder, bytes, chunkBytes)).toEqual(lines);
      const document = parseTextDocument(bytes, 'a.txt');
      expect(document.lines.map(({ text }) => text)).toEqual(lines);
      expect(bytesOfDocument(document).equals(bytes)).toBe(true);
    },
  );
  fc.assert(property, { seed: 2, numRuns: 50 });
});

test('binary data is refused at its line', () => {
  const bytes = Buffer.from('one\ntwo\0\0\0\n');
  expect(() => streamLines(scratchFolder(), bytes)).toThrow(/^a.txt:2: .*binary/);
  expect(() => parseTextDocument(bytes, 'a.txt')).toThrow(/^a.txt:2: .*binary/);
});

test('an endless line is refused', () => {
  const bytes = Buffer.alloc(MAX_LINE_BYTES + 9, '1');
  expect(() => streamLines(scratchFolder(), bytes, 1 << 22)).toThrow(/^a.txt:1: the line is longer/);
});
