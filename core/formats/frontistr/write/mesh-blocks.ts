// The blocks of a `.msh` that grow with the mesh. They go straight into bytes.
import type { GroupKind } from '../../../mesh/mesh-builder.ts';
import { elementOfKey, faceOfKey, type Groups, type Mesh } from '../../../mesh/mesh.ts';
import type { Equations } from '../../../model/model.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { Reporter } from '../../../support/reporter.ts';
import type { FileWriter } from '../../text/file-writer.ts';
import { headerLine } from './line-text.ts';

const COMMA = 0x2c;
const IDS_PER_LINE = 10;
const PROGRESS_MASK = 0xffff;

export const GROUP_KINDS: readonly GroupKind[] = ['node', 'element', 'surface'];

export const GROUP_SYNTAX = {
  node: { keyword: 'NGROUP', parameter: 'NGRP', property: 'nodeGroups' },
  element: { keyword: 'EGROUP', parameter: 'EGRP', property: 'elementGroups' },
  surface: { keyword: 'SGROUP', parameter: 'SGRP', property: 'surfaceGroups' },
} as const;

export function groupsOf(mesh: Mesh, kind: GroupKind): Groups {
  return mesh[GROUP_SYNTAX[kind].property];
}

function writeNodes(writer: FileWriter, { nodeIds, coordinates }: Mesh): void {
  writer.line('!NODE');
  for (let node = 0; node < nodeIds.length; node++) {
    writer.integer(nodeIds[node]);
    for (let k = 3 * node; k < 3 * node + 3; k++) {
      if (!Number.isFinite(coordinates[k]))
        throw new UserError(t`node ${nodeIds[node]} has a coordinate that is not a finite number`);
      writer.byte(COMMA);
      writer.space();
      writer.real(coordinates[k]);
    }
    writer.newline();
  }
}

function writeElements(writer: FileWriter, mesh: Mesh, reporter: Reporter): void {
  const { nodeIds, elementIds, elementTypes } = mesh;
  const { offsets, items } = mesh.elementNodes;
  for (let element = 0; element < elementIds.length; element++) {
    if (element === 0 || elementTypes[element] !== elementTypes[element - 1])
      writer.line(headerLine('ELEMENT', { TYPE: elementTypes[element] }));
    if ((element & PROGRESS_MASK) === 0) reporter.progress(element / elementIds.length);
    writer.integer(elementIds[element]);
    for (let k = offsets[element]; k < offsets[element + 1]; k++) {
      writer.byte(COMMA);
      writer.integer(nodeIds[items[k]]);
    }
    writer.newline();
  }
}

export function groupHeader(kind: GroupKind, name: string): string {
  const { keyword, parameter } = GROUP_SYNTAX[kind];
  return headerLine(keyword, { [parameter]: name });
}

export function writeMembers(writer: FileWriter, mesh: Mesh, kind: GroupKind, members: Int32Array): void {
  const ids = kind === 'node' ? mesh.nodeIds : mesh.elementIds;
  const perLine = kind === 'surface' ? 1 : IDS_PER_LINE;
  for (let k = 0; k < members.length; k++) {
    if (kind === 'surface') {
      writer.integer(ids[elementOfKey(members[k])]);
      writer.byte(COMMA);
      writer.integer(faceOfKey(members[k]) + 1);
    } else writer.integer(ids[members[k]]);
    if ((k + 1) % perLine === 0 || k + 1 === members.length) writer.newline();
    else writer.byte(COMMA);
  }
}

/** Nodes, elements and groups, whose names must be legal. */
export function writeMeshBlocks(writer: FileWriter, mesh: Mesh, reporter: Reporter): void {
  writeNodes(writer, mesh);
  writeElements(writer, mesh, reporter);
  for (const kind of GROUP_KINDS) {
    for (const [name, members] of groupsOf(mesh, kind)) {
      if (members.length === 0) {
        reporter.warn(t`the group ${name} is empty, and is left out`);
        continue;
      }
      writer.line(groupHeader(kind, name));
      writeMembers(writer, mesh, kind, members);
    }
  }
}

export function writeEquations(writer: FileWriter, { nodeIds }: Mesh, equations: Equations): void {
  const { offsets, nodes, dofs, coefficients, constants } = equations;
  if (constants.length > 0) writer.line('!EQUATION');
  for (let row = 0; row < constants.length; row++) {
    writer.integer(offsets[row + 1] - offsets[row]);
    writer.byte(COMMA);
    writer.real(constants[row]);
    writer.newline();
    for (let k = offsets[row]; k < offsets[row + 1]; k++) {
      writer.space();
      writer.integer(nodeIds[nodes[k]]);
      writer.byte(COMMA);
      writer.integer(dofs[k]);
      writer.byte(COMMA);
      writer.real(coefficients[k]);
      writer.newline();
    }
  }
}
