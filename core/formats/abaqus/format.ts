import type { MeshFormat } from '../mesh-format.ts';
import { readInp } from './read-inp.ts';
import { writeInp } from './write-inp.ts';

export const abaqusFormat: MeshFormat = {
  name: 'inp',
  title: 'Abaqus/CalculiX',
  reader: {
    recognises: (head) => /^[ \t]*\*[ \t]*(HEADING|NODE|PART|INCLUDE|ELEMENT)[ \t]*(,|$)/im.test(head),
    read: readInp,
  },
  writer: { extensions: ['.inp'], write: writeInp },
};
