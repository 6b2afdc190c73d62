import { elementType } from '../../mesh/element-types.ts';
import type { GroupKind } from '../../mesh/mesh-builder.ts';
import { elementCount, elementOfKey, faceOfKey, type Mesh, nodeCount } from '../../mesh/mesh.ts';
import { sequence } from '../../support/arrays.ts';
import type { FileWriter } from '../text/file-writer.ts';
import { ELEMENT_ID, FURTHER_NODES, GROUP_PREFIXES, MOST_FURTHER_NODES, NODE_ID } from './array-names.ts';
import { type DataArray, whole, writeGrid } from './write-vtu.ts';

/** Marks can be shown in a viewer, but take a byte for every node or element in every group. */
const MOST_BYTES_OF_MARKS = 64 << 20;

function marks(name: string, kind: GroupKind, members: Int32Array, tuples: number): DataArray {
  const write = (writer: FileWriter): void => {
    const bytes = new Uint8Array(tuples);
    for (const member of members) {
      if (kind === 'surface') bytes[elementOfKey(member)] |= 1 << faceOfKey(member);
      else bytes[member] = 1;
    }
    writer.bytes(bytes);
  };
  return { name, type: 'UInt8', components: 1, tuples, write };
}

function idList(name: string, kind: GroupKind, members: Int32Array, ids: Int32Array): DataArray {
  const write = (writer: FileWriter): void => {
    for (const member of members) {
      writer.int32(ids[kind === 'surface' ? elementOfKey(member) : member]);
      if (kind === 'surface') writer.int32(faceOfKey(member) + 1);
    }
  };
  return { name, type: 'Int32', components: kind === 'surface' ? 2 : 1, tuples: members.length, write };
}

function furtherNodes({ elementTypes, elementNodes: { offsets, items }, nodeIds }: Mesh): DataArray[] {
  let ids: Int32Array | undefined;
  for (let element = 0; element < elementTypes.length; element++) {
    const first = offsets[element] + elementType(elementTypes[element]).shape.nodeCount;
    for (let k = first; k < offsets[element + 1]; k++) {
      ids ??= new Int32Array(MOST_FURTHER_NODES * elementTypes.length);
      ids[MOST_FURTHER_NODES * element + k - first] = nodeIds[items[k]];
    }
  }
  return ids ? [whole(FURTHER_NODES, 'Int32', ids, MOST_FURTHER_NODES)] : [];
}

/** A whole mesh: every node, the ids, FrontISTR's types and the groups. */
export function writeVtuMesh(writer: FileWriter, mesh: Mesh, mostBytesOfMarks = MOST_BYTES_OF_MARKS): void {
  const groups = { node: mesh.nodeGroups, element: mesh.elementGroups, surface: mesh.surfaceGroups };
  const bytesOfMarks =
    groups.node.size * nodeCount(mesh) + (groups.element.size + groups.surface.size) * elementCount(mesh);
  const PointData = [whole(NODE_ID, 'Int32', mesh.nodeIds)];
  const CellData = [whole(ELEMENT_ID, 'Int32', mesh.elementIds), ...furtherNodes(mesh)];
  const FieldData: DataArray[] = [];
  for (const kind of ['node', 'element', 'surface'] as const) {
    const ids = kind === 'node' ? mesh.nodeIds : mesh.elementIds;
    for (const [group, members] of groups[kind]) {
      const name = GROUP_PREFIXES[kind] + group;
      if (bytesOfMarks > mostBytesOfMarks) FieldData.push(idList(name, kind, members, ids));
      else (kind === 'node' ? PointData : CellData).push(marks(name, kind, members, ids.length));
    }
  }
  writeGrid(writer, { mesh, fields: [] }, sequence(nodeCount(mesh)), { PointData, CellData, FieldData });
}
