import { closeSync, fstatSync } from 'node:fs';
import { basename } from 'node:path';
import { absorbBoundaryElements } from '../../mesh/boundary-elements.ts';
import {
  type ElementType,
  elementType,
  findElementType,
  MAX_ELEMENT_NODES,
} from '../../mesh/element-types.ts';
import { findGroup } from '../../mesh/groups.ts';
import { IdIndex } from '../../mesh/id-index.ts';
import { MeshBuilder } from '../../mesh/mesh-builder.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import type { Cursor } from '../../mesh/place-log.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { ReadOptions } from '../mesh-format.ts';
import { openInput } from '../text/input-file.ts';
import { ELEMENT_TYPE, FURTHER_NODES, MOST_FURTHER_NODES } from './array-names.ts';
import { READABLE_CELLS, vtkCell } from './cells.ts';
import { ArrayReader } from './data-arrays.ts';
import { childrenOf, chunksOf, readOutline, type XmlElement } from './outline.ts';
import { idsOfPieces } from './piece-ids.ts';
import { Piece } from './piece.ts';
import { addListedGroup, addMarkedGroups, cellTags, groupOfArray, nameOfTag } from './read-groups.ts';

const VERTEX = 1;
/** The bit of vtkGhostType on a cell that belongs to another piece. */
const DUPLICATE_CELL = 1;

/** What a cell becomes where the file gives no type of FrontISTR's. */
const DEFAULT_TYPES = new Map<number, ElementType>(
  [611, 612, 731, 732, 741, 742, 743, 341, 342, 351, 352, 361, 362]
    .map(elementType)
    .map((type) => [vtkCell(type.shape).type, type]),
);

function addNodes(builder: MeshBuilder, piece: Piece, ids: Int32Array, known: IdIndex, at: Cursor): void {
  const xyz = new Float64Array(3);
  for (let point = 0; point < ids.length; point++) {
    if (known.get(ids[point]) >= 0) continue;
    known.set(ids[point], point);
    for (let axis = 0; axis < 3; axis++) xyz[axis] = piece.points[3 * point + axis];
    builder.addNode(ids[point], xyz, at);
  }
}

/** Returns the ids of the cells, with zero for those that are no elements. */
function addCells(
  builder: MeshBuilder,
  piece: Piece,
  nodeIds: Int32Array,
  cellIds: Int32Array,
  at: Cursor,
): Int32Array {
  const { types, ends, connectivity } = piece;
  const codes = piece.data('CellData', ELEMENT_TYPE);
  const further = piece.data('CellData', FURTHER_NODES, MOST_FURTHER_NODES);
  const ghosts = piece.data('CellData', 'vtkGhostType');
  const tags = cellTags(piece);
  const nodes = new Int32Array(MAX_ELEMENT_NODES);
  return cellIds.map((id, index) => {
    if (ghosts && ghosts[index] & DUPLICATE_CELL) return 0;
    const first = index === 0 ? 0 : ends[index - 1];
    const tag = tags?.[index] ?? 0;
    const cell = READABLE_CELLS.get(types[index]);
    if (!cell && types[index] !== VERTEX)
      throw new UserError(
        t`cell ${id} is of VTK type ${types[index]}, for which FrontISTR has no element`,
        at,
      );
    const needed = cell?.nodes.length ?? 1;
    if (ends[index] - first !== needed || ends[index] > connectivity.length)
      throw new UserError(
        t`cell ${id} has ${ends[index] - first} points, where its type needs ${needed}`,
        at,
      );
    if (!cell) {
      builder.group('node', nameOfTag(tag, 0)).add(nodeIds[connectivity[first]], at);
      return 0;
    }
    const type = codes ? findElementType(codes[index]) : DEFAULT_TYPES.get(vtkCell(cell.shape).type);
    if (type?.shape !== cell.shape || (type.nodeCount > needed && !further))
      throw new UserError(
        t`cell ${id} does not have the nodes of its element type ${codes?.[index] ?? ''}`,
        at,
      );
    for (let k = 0; k < needed; k++) nodes[cell.nodes[k]] = nodeIds[connectivity[first + k]];
    for (let k = needed; further && k < type.nodeCount; k++)
      nodes[k] = further[MOST_FURTHER_NODES * index + k - needed];
    builder.addElement(id, type, nodes, at);
    if (tag !== 0) builder.group('element', nameOfTag(tag, cell.shape.dimension)).add(id, at);
    return id;
  });
}

function withoutBoundaryCells(mesh: Mesh, reporter: Reporter, keep: readonly string[]): Mesh {
  const kept = new Uint8Array(mesh.elementIds.length);
  for (const name of keep) {
    const members = findGroup(mesh.elementGroups, name);
    if (!members) throw new UserError(t`unknown element group ${name}`);
    for (const element of members) kept[element] = 1;
  }
  return absorbBoundaryElements(mesh, reporter, { keep: (element) => kept[element] === 1 });
}

function readGrid(grid: XmlElement, reader: ArrayReader, reporter: Reporter, options: ReadOptions): Mesh {
  const pieces = childrenOf(grid, 'Piece')
    .map((element) => new Piece(element, reader))
    .filter(({ pointCount }) => pointCount > 0);
  if (pieces.length === 0) throw new UserError(t`the grid has no points`, grid.place);
  const hasTypes = pieces.every((piece) => piece.unreadNames('CellData').includes(ELEMENT_TYPE));
  const nodes = idsOfPieces(pieces, 'PointData', reporter);
  const cells = idsOfPieces(pieces, 'CellData', reporter);
  const builder = new MeshBuilder();
  const knownNodes = new IdIndex();
  const unread = new Set<string>();
  pieces.forEach((piece, k) => {
    const at = { line: 1, ...piece.element.place };
    reporter.progress((k + 0.5) / pieces.length);
    addNodes(builder, piece, nodes.ids[k], knownNodes, at);
    const elementIds = addCells(builder, piece, nodes.ids[k], cells.ids[k], at);
    addMarkedGroups(builder, piece, 'PointData', nodes.ids[k], at);
    addMarkedGroups(builder, piece, 'CellData', elementIds, at);
    for (const name of [...piece.unreadNames('PointData'), ...piece.unreadNames('CellData')])
      unread.add(name);
  });
  for (const array of childrenOf(grid, 'FieldData').flatMap(({ children }) => children)) {
    const { Name: name = array.tag } = array.attributes;
    if (groupOfArray(name) && nodes.areFromFile && cells.areFromFile) addListedGroup(builder, reader, array);
    else unread.add(name);
  }
  if (unread.size > 0) reporter.warn(t`these arrays are left out: ${[...unread].join(', ')}`, grid.place);
  if (pieces.length > 1 && !nodes.areFromFile)
    reporter.warn(
      t`the ${pieces.length} pieces share no nodes; merge coincident nodes to connect them`,
      grid.place,
    );
  const { mesh } = builder.build(reporter);
  return hasTypes ? mesh : withoutBoundaryCells(mesh, reporter, options.keep ?? []);
}

function isClosed(descriptor: number): boolean {
  const end = fstatSync(descriptor).size;
  return Buffer.concat([...chunksOf(descriptor, { start: Math.max(end - 4096, 0), end })]).includes(
    '</VTKFile>',
  );
}

export function readVtu(path: string, reporter: Reporter, options: ReadOptions = {}): Mesh {
  const file = basename(path);
  const descriptor = openInput({ path, name: file });
  try {
    const outline = readOutline(descriptor, file);
    const { root } = outline;
    const grid = childrenOf(root, 'UnstructuredGrid').at(0);
    if (!grid)
      throw new UserError(
        t`this VTK file is of type ${root.attributes.type ?? '?'}; only an UnstructuredGrid (.vtu) is read`,
        root.place,
      );
    if (outline.appended && !isClosed(descriptor))
      throw new UserError(
        t`the file ends inside <${'AppendedData'}>; it was cut short`,
        root.children.at(-1)?.place,
      );
    return readGrid(grid, new ArrayReader(descriptor, outline), reporter, options);
  } finally {
    closeSync(descriptor);
  }
}
