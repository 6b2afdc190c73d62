import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFileAtomically } from '../../core/formats/text/file-writer.ts';
import type { Mesh } from '../../core/mesh/mesh.ts';

const FILE_LIST = `!MESH, NAME=fstrMSH, TYPE=HECMW-ENTIRE
box.msh
!CONTROL, NAME=fstrCNT
box.cnt
!RESULT, NAME=fstrRES, IO=OUT
box.res
!RESULT, NAME=vis_out, IO=OUT
box_vis
`;

const STEEL = `!MATERIAL, NAME=STEEL, ITEM=3
!ITEM=1, SUBITEM=2
 210000.0, 0.3
!ITEM=2
 7.85e-9
!ITEM=3
 1.2e-5
!SECTION, TYPE=SOLID, EGRP=BOX, MATERIAL=STEEL
`;

const CANTILEVER = `!SOLUTION, TYPE=STATIC
!BOUNDARY
 X0, 1, 3, 0.0
!CLOAD
 X1, 2, 0.3
 X1, 3, -1.0
!SOLVER, METHOD=CG, PRECOND=1
 20000, 1
 1.0e-10, 1.0, 0.0
!WRITE, RESULT
`;

function writeMesh(writer, mesh: Mesh) {
  writer.line('!NODE');
  mesh.nodeIds.forEach((id, node) => {
    writer.integer(id);
    for (const value of mesh.coordinates.subarray(3 * node, 3 * node + 3)) {
      writer.text(', ');
      writer.real(value);
    }
    writer.newline();
  });
  writer.line(`!ELEMENT, TYPE=${mesh.elementTypes[0]}, EGRP=BOX`);
  const { offsets, items } = mesh.elementNodes;
  mesh.elementIds.forEach((id, element) => {
    const nodes = items.subarray(offsets[element], offsets[element + 1]);
    writer.line([id, ...nodes.map((node) => mesh.nodeIds[node])].join(', '));
  });
  for (const name of ['X0', 'X1']) {
    writer.line(`!NGROUP, NGRP=${name}`);
    for (const node of mesh.nodeGroups.get(name)) writer.line(` ${mesh.nodeIds[node]}`);
  }
  writer.line(`${STEEL}!END`);
}

/** A work folder for a `boxMesh` of steel, held at X0 and loaded sideways at X1. `control` adds to the `.cnt`. */
export function writeBoxDeck(folder: string, mesh: Mesh, control = '') {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'hecmw_ctrl.dat'), FILE_LIST);
  writeFileSync(join(folder, 'box.cnt'), `${CANTILEVER}${control}!END\n`);
  writeFileAtomically(join(folder, 'box.msh'), (writer) => writeMesh(writer, mesh));
  return folder;
}
