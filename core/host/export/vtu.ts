import { usedNodes } from '../../analysis/output/used-nodes.ts';
import type { FileWriter } from '../../formats/text/file-writer.ts';
import { ELEMENT_ID, NODE_ID } from '../../formats/vtk/array-names.ts';
import { whole, writeGrid } from '../../formats/vtk/write-vtu.ts';
import type { Subject } from './subject.ts';

/** The results on their own mesh, with the user's ids. */
export function writeResultGrid(writer: FileWriter, { mesh, frame }: Subject): void {
  const nodes = usedNodes(mesh);
  const fields = frame.fields.filter(({ name }) => name !== NODE_ID && name !== ELEMENT_ID);
  const nodeIds = nodes.map((node) => mesh.nodeIds[node]);
  writeGrid(writer, { mesh, fields, time: frame.globals.TOTALTIME?.[0] }, nodes, {
    PointData: [whole(NODE_ID, 'Int32', nodeIds)],
    CellData: [whole(ELEMENT_ID, 'Int32', mesh.elementIds)],
  });
}
