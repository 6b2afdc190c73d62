import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PendingFiles, writeFileAtomically } from '../../../core/formats/text/file-writer.ts';
import { scratchFolder } from '../../helpers/scratch-folder.ts';

test('text and numbers of many buffers arrive whole and in order', () => {
  const path = join(scratchFolder(), 'new/file');
  const long = '節点'.repeat(200_000);
  const rows = Array.from({ length: 50_000 }, (_, k) => k);
  writeFileAtomically(path, (writer) => {
    for (const k of rows) {
      writer.integer(k);
      writer.text(' é ');
      writer.real(k + 0.25);
      writer.newline();
    }
    writer.line(long);
  });
  const expected = `${rows.map((k) => `${k} é ${k}.25\n`).join('')}${long}\n`;
  expect(readFileSync(path, 'utf8') === expected).toBe(true);
});

test('a write that fails leaves the old file, and nothing else', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'file'), 'old');
  const fill = (writer) => {
    writer.bytes(new Uint8Array(10));
    throw new Error('stopped');
  };
  expect(() => writeFileAtomically(join(folder, 'file'), fill)).toThrow('stopped');
  expect(readdirSync(folder)).toEqual(['file']);
  expect(readFileSync(join(folder, 'file'), 'utf8')).toBe('old');
});

test('pending files take their names together', () => {
  const folder = scratchFolder();
  const files = new PendingFiles();
  for (const name of ['a', 'b']) files.write(join(folder, name), (writer) => writer.text(name));
  expect(readdirSync(folder).sort()).toEqual(['a.partial', 'b.partial']);
  files.publish();
  expect(readdirSync(folder).sort()).toEqual(['a', 'b']);
});
