import { z } from 'zod';
import { FileWriter } from '../../../formats/text/file-writer.ts';
import { folderProcedure } from '../open-folder.ts';
import { position } from '../results/probe.ts';

const request = z.object({
  format: z.enum(['csv', 'vtu', 'html']),
  increment: z.int().optional(),
  location: z.enum(['node', 'element']).optional(),
  group: z.string().optional(),
  viewpoint: z.object({ from: position, up: position }).optional(),
});

export const exporting = {
  /** The groups of the results' own mesh. */
  groups: folderProcedure(z.void(), (_, { folder: { resultMesh } }) => ({
    node: [...resultMesh.nodeGroups.keys()],
    element: [...resultMesh.elementGroups.keys()],
  })),

  /** A file's bytes, in pieces. The window offers them, so the host writes nothing outside the folder. */
  file: folderProcedure(request, async (wanted, context) => {
    const { writeExport } = await import('../../export/export.ts');
    const pieces: Uint8Array<ArrayBuffer>[] = [];
    const writer = new FileWriter((bytes) => pieces.push(new Uint8Array(bytes)));
    writeExport(writer, wanted, context);
    writer.flush();
    return pieces;
  }),
};
