import type { MeshFormat } from '../mesh-format.ts';
import { readUnv } from './read-unv.ts';
import { writeUnv } from './write-unv.ts';

export const unvFormat: MeshFormat = {
  name: 'unv',
  title: 'I-DEAS UNV',
  reader: {
    recognises: (head) => /^ {0,4}-1[ \t]*\r?\n {0,5}\d{1,4}[ \t]*$/m.test(head),
    read: readUnv,
  },
  writer: { extensions: ['.unv'], write: writeUnv },
};
