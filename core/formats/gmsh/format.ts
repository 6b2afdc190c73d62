import type { MeshFormat } from '../mesh-format.ts';
import { readGmsh } from './read-gmsh.ts';
import { writeGmsh } from './write-gmsh.ts';

export const gmshFormat: MeshFormat = {
  name: 'gmsh',
  title: 'Gmsh',
  reader: { recognises: (head) => /^[ \t]*\$MeshFormat[ \t]*$/m.test(head), read: readGmsh },
  // Gmsh's usual extension, .msh, is FrontISTR's too.
  writer: { extensions: ['.gmsh', '.msh4'], write: writeGmsh },
};
