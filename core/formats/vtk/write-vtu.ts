import { usedNodes } from '../../analysis/output/used-nodes.ts';
import { elementCount, type MeshGeometry, nodeCount, shapeOf } from '../../mesh/mesh.ts';
import type { ResultField } from '../../model/results.ts';
import type { FileWriter } from '../text/file-writer.ts';
import { vtkCell } from './cells.ts';

export interface VtuContent {
  readonly mesh: MeshGeometry;
  readonly fields: readonly ResultField[];
  readonly time?: number;
}

const BYTES_OF_TYPE = { Float64: 8, Int32: 4, UInt16: 2, UInt8: 1 };

export interface DataArray {
  readonly name: string;
  readonly type: keyof typeof BYTES_OF_TYPE;
  readonly components: number;
  readonly tuples: number;
  readonly write: (writer: FileWriter) => void;
}

/** Arrays by the XML element that holds them. */
type Sections = Record<string, DataArray[]>;

function escapeXml(text: string): string {
  return text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function attributes({ name, type, components }: DataArray): string {
  const ranks = /Principal(STRESS|STRAIN)$/.test(name) ? ['1st', '2nd', '3rd'] : [];
  const componentNames = ranks.map((rank, k) => ` ComponentName${k}="${rank}"`).join('');
  return `type="${type}" Name="${escapeXml(name)}" NumberOfComponents="${components}"${componentNames}`;
}

export function whole(
  name: string,
  type: DataArray['type'],
  values: Float64Array | Int32Array | Uint16Array | Uint8Array,
  components = 1,
): DataArray {
  return {
    name,
    type,
    components,
    tuples: values.length / components,
    write: (writer) => writer.bytes(values),
  };
}

function atNodes(name: string, values: Float64Array, components: number, nodes: Int32Array): DataArray {
  const write = (writer: FileWriter): void => {
    for (let row = 0; row < nodes.length; row++) {
      for (let k = 0; k < components; k++) writer.float64(values[components * nodes[row] + k]);
    }
  };
  return { name, type: 'Float64', components, tuples: nodes.length, write };
}

function cellArrays(mesh: MeshGeometry, nodes: Int32Array): DataArray[] {
  const ends = new Int32Array(elementCount(mesh));
  const types = new Uint8Array(ends.length);
  let total = 0;
  for (let element = 0; element < ends.length; element++) {
    const cell = vtkCell(shapeOf(mesh, element));
    ends[element] = total += cell.nodes.length;
    types[element] = cell.type;
  }
  const write = (writer: FileWriter): void => {
    const pointOfNode = new Int32Array(nodeCount(mesh));
    for (let point = 0; point < nodes.length; point++) pointOfNode[nodes[point]] = point;
    const { offsets, items } = mesh.elementNodes;
    for (let element = 0; element < ends.length; element++) {
      const order = vtkCell(shapeOf(mesh, element)).nodes;
      for (let k = 0; k < order.length; k++) writer.int32(pointOfNode[items[offsets[element] + order[k]]]);
    }
  };
  return [
    { name: 'connectivity', type: 'Int32', components: 1, tuples: total, write },
    whole('offsets', 'Int32', ends),
    whole('types', 'UInt8', types),
  ];
}

/** The arrays of a piece that its parallel file lists too, by their XML elements. */
function dataSections({ mesh, fields }: VtuContent, nodes: Int32Array): Sections {
  const nodal = fields.filter(({ location }) => location === 'node');
  const elemental = fields.filter(({ location }) => location === 'element');
  return {
    Points: [atNodes('Points', mesh.coordinates, 3, nodes)],
    PointData: nodal.map(({ name, values, components }) => atNodes(name, values, components, nodes)),
    CellData: [
      whole('Mesh_Type', 'UInt16', mesh.elementTypes),
      ...elemental.map(({ name, values, components }) => whole(name, 'Float64', values, components)),
    ],
  };
}

function writeOpening(writer: FileWriter, type: string, time?: number): void {
  writer.line('<?xml version="1.0"?>');
  writer.line(`<VTKFile type="${type}" version="1.0" byte_order="LittleEndian" header_type="UInt64">`);
  writer.line(`<${type}>`);
  if (time === undefined) return;
  writer.line('<FieldData>');
  writer.line(
    `<DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">${time}</DataArray>`,
  );
  writer.line('</FieldData>');
}

function byteCount({ type, components, tuples }: DataArray): number {
  return BYTES_OF_TYPE[type] * components * tuples;
}

function writeSections(writer: FileWriter, sections: Sections, offsets: Map<DataArray, number>): void {
  for (const [section, arrays] of Object.entries(sections)) {
    writer.line(`<${section}>`);
    for (const array of arrays) {
      const tuples = section === 'FieldData' ? ` NumberOfTuples="${array.tuples}"` : '';
      writer.line(
        `<DataArray ${attributes(array)}${tuples} format="appended" offset="${offsets.get(array)}"/>`,
      );
    }
    writer.line(`</${section}>`);
  }
}

/** An unstructured grid of these nodes, with its data appended as raw bytes. */
export function writeGrid(
  writer: FileWriter,
  content: VtuContent,
  nodes: Int32Array,
  further: Sections = {},
): void {
  const { FieldData = [], ...ofPiece } = further;
  const sections: Sections = { ...dataSections(content, nodes), Cells: cellArrays(content.mesh, nodes) };
  for (const [section, arrays] of Object.entries(ofPiece))
    sections[section] = sections[section].concat(arrays);
  // Stored last to first: meshio renumbers offsets as it goes, and can confuse arrays that are stored in order.
  const stored = [...FieldData, ...Object.values(sections).flat()].reverse();
  const offsets = new Map<DataArray, number>();
  let offset = 0;
  for (const array of stored) {
    offsets.set(array, offset);
    offset += 8 + byteCount(array);
  }
  writeOpening(writer, 'UnstructuredGrid', content.time);
  if (FieldData.length > 0) writeSections(writer, { FieldData }, offsets);
  writer.line(`<Piece NumberOfPoints="${nodes.length}" NumberOfCells="${elementCount(content.mesh)}">`);
  writeSections(writer, sections, offsets);
  writer.text('</Piece>\n</UnstructuredGrid>\n<AppendedData encoding="raw">\n_');
  for (const array of stored) {
    writer.int64(byteCount(array));
    array.write(writer);
  }
  writer.text('\n</AppendedData>\n</VTKFile>\n');
}

/** A mesh with its results. Nodes of no element are left out. */
export function writeVtu(writer: FileWriter, content: VtuContent): void {
  writeGrid(writer, content, usedNodes(content.mesh));
}

/** The parallel file that lists one piece, given by its path from here. */
export function writePvtu(writer: FileWriter, content: VtuContent, piece: string): void {
  writeOpening(writer, 'PUnstructuredGrid', content.time);
  for (const [section, arrays] of Object.entries(dataSections(content, new Int32Array(0)))) {
    writer.line(`<P${section}>`);
    for (const array of arrays) writer.line(`<PDataArray ${attributes(array)}/>`);
    writer.line(`</P${section}>`);
  }
  writer.line(`<Piece Source="${escapeXml(piece)}"/>`);
  writer.text('</PUnstructuredGrid>\n</VTKFile>\n');
}
