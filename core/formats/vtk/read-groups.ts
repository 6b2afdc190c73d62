import type { GroupKind, MeshBuilder } from '../../mesh/mesh-builder.ts';
import type { Cursor } from '../../mesh/place-log.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { GROUP_PREFIXES } from './array-names.ts';
import { type ArrayReader, countIn } from './data-arrays.ts';
import type { XmlElement } from './outline.ts';
import type { Location, Piece } from './piece.ts';

const KINDS: readonly GroupKind[] = ['node', 'element', 'surface'];
const MOST_FACES = 6;

/** Cell data in which other programs number their regions, in order of preference. */
const TAG_ARRAYS = [
  'gmsh:physical',
  'CellEntityIds',
  'medit:ref',
  'nastran:ref',
  'cell_tags',
  'MaterialIDs',
  'gmsh:geometrical',
];

export function cellTags(piece: Piece): Float64Array | undefined {
  const names = piece.unreadNames('CellData');
  const name = TAG_ARRAYS.find((candidate) => names.includes(candidate));
  return name === undefined ? undefined : piece.data('CellData', name);
}

/** Tags count anew in each dimension. */
export function nameOfTag(tag: number, dimension: number): string {
  return `${['POINT', 'CURVE', 'SURFACE', 'VOLUME'][dimension]}_${String(tag).replace('-', 'M')}`;
}

export function groupOfArray(arrayName = ''): { kind: GroupKind; name: string } | undefined {
  const kind = KINDS.find((candidate) => arrayName.startsWith(GROUP_PREFIXES[candidate]));
  return kind && { kind, name: arrayName.slice(GROUP_PREFIXES[kind].length) };
}

/** The groups whose members are marked in point or cell data. An id of zero stands for a cell that was left out. */
export function addMarkedGroups(
  builder: MeshBuilder,
  piece: Piece,
  location: Location,
  ids: Int32Array,
  at: Cursor,
): void {
  for (const arrayName of piece.unreadNames(location)) {
    const found = groupOfArray(arrayName);
    if (!found || (found.kind === 'node') !== (location === 'PointData')) continue;
    const group = builder.group(found.kind, found.name);
    piece.data(location, arrayName)?.forEach((mark, item) => {
      if (mark === 0 || ids[item] === 0) return;
      if (found.kind !== 'surface') return group.add(ids[item], at);
      for (let face = 0; face < MOST_FACES; face++) {
        if (mark & (1 << face)) group.addFace(ids[item], face, at);
      }
    });
  }
}

/** A group whose members' ids are listed in field data. */
export function addListedGroup(builder: MeshBuilder, reader: ArrayReader, array: XmlElement): void {
  const found = groupOfArray(array.attributes.Name);
  if (!found) return;
  const at = { line: 1, ...array.place };
  const group = builder.group(found.kind, found.name);
  const width = found.kind === 'surface' ? 2 : 1;
  const values = reader.read(array, width * countIn(array, 'NumberOfTuples'));
  for (let k = 0; k < values.length; k += width) {
    if (width === 1) group.add(values[k], at);
    else if (values[k + 1] >= 1) group.addFace(values[k], values[k + 1] - 1, at);
    else throw new UserError(t`element ${values[k]} has no face ${values[k + 1]}`, at);
  }
}
