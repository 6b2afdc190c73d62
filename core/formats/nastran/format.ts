import type { MeshFormat } from '../mesh-format.ts';
import { readBulk } from './read-bulk.ts';

export const nastranFormat: MeshFormat = {
  name: 'nastran',
  title: 'Nastran',
  reader: {
    recognises: (head) =>
      /^ *(BEGIN +BULK|CEND\s*$|INCLUDE +'|(GRID|CTETRA|CHEXA|CQUAD4|CTRIA3)\*?[ \t,]+\d)/im.test(head),
    read: readBulk,
  },
};
