import { t } from '../../support/i18n.ts';
import type { MeshFormat } from '../mesh-format.ts';
import { writeFileAtomically } from '../text/file-writer.ts';
import { readVtu } from './read-vtu.ts';
import { writeVtuMesh } from './write-vtu-mesh.ts';

export const vtuFormat: MeshFormat = {
  name: 'vtu',
  title: 'VTK unstructured grid',
  reader: {
    recognises: (head) => /^\s*</.test(head) && /<VTKFile\b/.test(head),
    read: (path, reporter, options) => ({ mesh: readVtu(path, reporter, options) }),
  },
  writer: {
    extensions: ['.vtu'],
    write(path, { mesh, model }, reporter) {
      writeFileAtomically(path, (writer) => writeVtuMesh(writer, mesh));
      if (model && model.materials.length + model.conditions.length + model.equations.constants.length > 0)
        reporter.warn(
          t`a VTU file holds the mesh alone: materials, sections, supports and loads are left out`,
        );
    },
  },
};
