import type { Shape } from '../../mesh/shapes/shape.ts';
import * as shapes from '../../mesh/shapes/shapes.ts';
import { type NodeOrder, nodeOrder } from '../node-order.ts';

export const POINT = 15;

/** A section of Kumiki's own, which other programs skip: the type number of the elements of each entity. */
export const TYPES_SECTION = 'KumikiElementTypes';

export interface ElementKind {
  /** Gmsh's type number. */
  readonly number: number;
  readonly dimension: number;
  readonly nodeCount: number;
  /** Of its first nodes; absent if Kumiki has no such shape. */
  readonly order?: NodeOrder;
}

function carried(number: number, shape: Shape, furtherNodes = '', nodeCount = shape.nodeCount): ElementKind {
  const corners = [...'12345678'].slice(0, shape.cornerCount).join(' ');
  const order = nodeOrder(shape, `${corners} ${furtherNodes}`);
  return { number, dimension: shape.dimension, nodeCount, order };
}

/** From pairs of a type number and its number of nodes. */
function foreign(dimension: number, nodeCounts: Record<number, number>): ElementKind[] {
  return Object.entries(nodeCounts).map(([number, nodeCount]) => ({ number: +number, dimension, nodeCount }));
}

const WEDGE_EDGES = '12 13 14 23 25 36 45 46 56';
const BRICK_EDGES = '12 14 15 23 26 34 37 48 56 58 67 78';

export const PYRAMIDS = foreign(3, { 7: 5, 14: 14, 19: 13, 118: 30 });

const KINDS: readonly ElementKind[] = [
  { number: POINT, dimension: 0, nodeCount: 1 },
  carried(1, shapes.LINE2),
  carried(2, shapes.TRI3),
  carried(3, shapes.QUAD4),
  carried(4, shapes.TET4),
  carried(5, shapes.HEX8),
  carried(6, shapes.WEDGE6),
  carried(8, shapes.LINE3, '12'),
  carried(9, shapes.TRI6, '12 23 13'),
  carried(16, shapes.QUAD8, '12 23 34 14'),
  carried(10, shapes.QUAD9, '12 23 34 14 1234'),
  carried(11, shapes.TET10, '12 23 13 14 34 24'),
  carried(18, shapes.WEDGE15, WEDGE_EDGES),
  carried(17, shapes.HEX20, BRICK_EDGES),
  carried(13, shapes.WEDGE15, WEDGE_EDGES, 18),
  carried(12, shapes.HEX20, BRICK_EDGES, 27),
  ...PYRAMIDS,
  // Of the third to the fifth order.
  ...foreign(1, { 26: 4, 27: 5, 28: 6 }),
  ...foreign(2, { 20: 9, 21: 10, 22: 12, 23: 15, 24: 15, 25: 21, 36: 16, 37: 25, 38: 36, 39: 12, 40: 16 }),
  ...foreign(3, { 29: 20, 30: 35, 31: 56, 90: 40, 91: 75, 92: 64, 93: 125, 94: 216, 99: 32, 137: 16 }),
];

const byNumber = new Map(KINDS.map((kind) => [kind.number, kind]));

export function findKind(number: number): ElementKind | undefined {
  return byNumber.get(number);
}

export function kindOfShape(shape: Shape): Required<ElementKind> {
  for (const { order, ...kind } of KINDS) if (order?.shape === shape) return { ...kind, order };
  throw new RangeError(`Gmsh has no ${shape.name}`);
}
