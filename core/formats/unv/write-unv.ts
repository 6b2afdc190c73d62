import { elementType } from '../../mesh/element-types.ts';
import { elementCount, type Groups, nodeCount } from '../../mesh/mesh.ts';
import { perShape } from '../../mesh/shapes/mapping.ts';
import { QUAD9 } from '../../mesh/shapes/shapes.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { ImportedMesh } from '../mesh-format.ts';
import { markBoundaries, type MarkedMesh } from '../mesher/marked-mesh.ts';
import { type FileWriter, writeFileAtomically } from '../text/file-writer.ts';
import {
  BOUNDARY_TABLE,
  descriptorOf,
  ELEMENT_MEMBER,
  isBeam,
  NODE_MEMBER,
  orderOf,
  OWN_PROGRAM,
} from './descriptors.ts';

const DELIMITER = '    -1';
const INTEGER_COLUMNS = 10;
const INTEGERS_PER_LINE = 8;
const NODE_COLOUR = 11;
const ELEMENT_COLOUR = 7;
const USER_DEFINED_UNITS = 9;

const cachedOrder = perShape(orderOf);

function columns(...values: number[]): string {
  return values.map((value) => String(value).padStart(INTEGER_COLUMNS)).join('');
}

function writeDataset(out: FileWriter, number: number, fill: () => void): void {
  out.line(DELIMITER);
  out.line(String(number).padStart(6));
  fill();
  out.line(DELIMITER);
}

function writeInteger(out: FileWriter, value: number): void {
  for (let limit = 1e9; limit > Math.max(value, 1); limit /= 10) out.space();
  out.integer(value);
}

/** Each in 25 columns. */
function writeReals(out: FileWriter, values: ArrayLike<number>, first: number, count: number): void {
  for (let k = first; k < first + count; k++) {
    const size = Math.abs(values[k]);
    out.space();
    if (values[k] >= 0) out.space();
    if (size === 0 || (size >= 1e-99 && size < 1e100)) out.space();
    out.scientific(values[k]);
  }
  out.newline();
}

function writeHeader(out: FileWriter): void {
  for (const record of ['Mesh', 'NONE', OWN_PROGRAM, '', '', OWN_PROGRAM, '']) out.line(record);
}

function writeUnits(out: FileWriter, metresPerUnit: number): void {
  const [code, name] = metresPerUnit === 1 ? [1, 'SI'] : [USER_DEFINED_UNITS, 'User defined'];
  out.line(columns(code) + `  ${name}`.padEnd(20) + columns(2));
  writeReals(out, [1 / metresPerUnit, 1, 1], 0, 3);
  writeReals(out, [273.15], 0, 1);
}

function writeNodes(out: FileWriter, mesh: MarkedMesh): void {
  const rest = `${columns(1, 1, NODE_COLOUR)}\n`;
  for (let node = 0; node < nodeCount(mesh); node++) {
    writeInteger(out, mesh.nodeIds[node]);
    out.text(rest);
    writeReals(out, mesh.coordinates, 3 * node, 3);
  }
}

/** What follows an element's id, up to its nodes. */
function elementRecord(code: number, isBoundary: boolean): string {
  const type = elementType(code);
  const descriptor = descriptorOf(type);
  const record = columns(descriptor, isBoundary ? BOUNDARY_TABLE : code, 1, ELEMENT_COLOUR, type.nodeCount);
  return isBeam(descriptor) ? `${record}\n${columns(0, 1, 1)}\n` : `${record}\n`;
}

function writeElements(out: FileWriter, mesh: MarkedMesh, reporter: Reporter): void {
  const { elementTypes, structuralCount } = mesh;
  const { offsets, items } = mesh.elementNodes;
  let record = '';
  for (let element = 0; element < elementCount(mesh); element++) {
    const code = elementTypes[element];
    if (element === 0 || element === structuralCount || code !== elementTypes[element - 1])
      record = elementRecord(code, element >= structuralCount);
    writeInteger(out, mesh.elementIds[element]);
    out.text(record);
    const { localAt } = cachedOrder(elementType(code).shape);
    for (let k = 0; k < localAt.length; k++) {
      writeInteger(out, mesh.nodeIds[items[offsets[element] + localAt[k]]]);
      if ((k + 1) % INTEGERS_PER_LINE === 0 || k + 1 === localAt.length) out.newline();
    }
    reporter.progress(element / elementCount(mesh));
  }
}

function writeGroups(out: FileWriter, mesh: MarkedMesh): void {
  const kinds: [Groups, number, Int32Array][] = [
    [mesh.nodeGroups, NODE_MEMBER, mesh.nodeIds],
    [mesh.elementGroups, ELEMENT_MEMBER, mesh.elementIds],
    [mesh.boundaryGroups, ELEMENT_MEMBER, mesh.elementIds],
  ];
  const unusedFields = columns(0, 0);
  let number = 0;
  for (const [groups, kind, ids] of kinds) {
    for (const [name, members] of groups) {
      out.line(columns(++number, 0, 0, 0, 0, 0, 0, members.length));
      out.line(name.replace(/\p{Cc}/gu, ' '));
      for (let k = 0; k < members.length; k++) {
        writeInteger(out, kind);
        writeInteger(out, ids[members[k]]);
        out.text(unusedFields);
        if (k % 2 === 1 || k + 1 === members.length) out.newline();
      }
    }
  }
}

export function writeUnv(path: string, content: ImportedMesh, reporter: Reporter): void {
  const mesh = markBoundaries(content, (shape) => shape !== QUAD9, reporter);
  const { claimedMetresPerUnit } = content;
  writeFileAtomically(path, (out) => {
    writeDataset(out, 151, () => writeHeader(out));
    if (claimedMetresPerUnit) writeDataset(out, 164, () => writeUnits(out, claimedMetresPerUnit));
    writeDataset(out, 2411, () => writeNodes(out, mesh));
    writeDataset(out, 2412, () => writeElements(out, mesh, reporter));
    // Gmsh reads groups from 2477 alone.
    if (mesh.nodeGroups.size + mesh.elementGroups.size + mesh.boundaryGroups.size > 0)
      writeDataset(out, 2477, () => writeGroups(out, mesh));
  });
}
