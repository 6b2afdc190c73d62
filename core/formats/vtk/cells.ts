import type { Shape } from '../../mesh/shapes/shape.ts';
import * as shapes from '../../mesh/shapes/shapes.ts';

export interface VtkCell {
  readonly shape: Shape;
  /** VTK's number for the type of cell. */
  readonly type: number;
  /** The shape's local node at each of VTK's places. */
  readonly nodes: readonly number[];
}

/** Each word of `order` lists the corners, from 1, at whose centre a node lies. */
function cell(shape: Shape, type: number, order: string): VtkCell {
  const nodes = order.split(' ').map((word) => shape.nodeAt([...word].map((digit) => Number(digit) - 1)));
  return { shape, type, nodes };
}

/** The first triangle of VTK's wedge faces outward, where FrontISTR's faces inward. */
export const VTK_CELLS: readonly VtkCell[] = [
  cell(shapes.LINE2, 3, '1 2'),
  cell(shapes.LINE3, 21, '1 2 12'),
  cell(shapes.TRI3, 5, '1 2 3'),
  cell(shapes.TRI6, 22, '1 2 3 12 23 31'),
  cell(shapes.QUAD4, 9, '1 2 3 4'),
  cell(shapes.QUAD8, 23, '1 2 3 4 12 23 34 41'),
  cell(shapes.QUAD9, 28, '1 2 3 4 12 23 34 41 1234'),
  cell(shapes.TET4, 10, '1 2 3 4'),
  cell(shapes.TET10, 24, '1 2 3 4 12 23 31 14 24 34'),
  cell(shapes.WEDGE6, 13, '1 3 2 4 6 5'),
  cell(shapes.WEDGE15, 26, '1 3 2 4 6 5 13 32 21 46 65 54 14 36 25'),
  cell(shapes.HEX8, 12, '1 2 3 4 5 6 7 8'),
  cell(shapes.HEX20, 25, '1 2 3 4 5 6 7 8 12 23 34 41 56 67 78 85 15 26 37 48'),
];

const byShape = new Map(VTK_CELLS.map((entry) => [entry.shape, entry]));

export function vtkCell(shape: Shape): VtkCell {
  const found = byShape.get(shape);
  if (!found) throw new RangeError(`no VTK cell for ${shape.name}`);
  return found;
}

/** By VTK's number. Pixels and voxels are read, but never written. */
export const READABLE_CELLS: ReadonlyMap<number, VtkCell> = new Map(
  [...VTK_CELLS, cell(shapes.QUAD4, 8, '1 2 4 3'), cell(shapes.HEX8, 11, '1 2 4 3 5 6 8 7')].map((entry) => [
    entry.type,
    entry,
  ]),
);
