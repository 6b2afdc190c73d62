import { ELEMENT_TYPES, type ElementType } from '../../mesh/element-types.ts';
import type { Cell, Shape } from '../../mesh/shapes/shape.ts';
import * as shapes from '../../mesh/shapes/shapes.ts';
import { findKind } from '../gmsh/element-kinds.ts';
import { defaultType } from '../mesher/default-types.ts';
import { type NodeOrder, nodeOrder } from '../node-order.ts';

/** Dataset 151 of a file that Kumiki wrote names this program. */
export const OWN_PROGRAM = 'Kumiki';
/** In such a file an element's physical property table is its type number, or this for a boundary element. */
export const BOUNDARY_TABLE = 1;

/** The codes of a group's members. */
export const NODE_MEMBER = 7;
export const ELEMENT_MEMBER = 8;

const ORDERS: readonly NodeOrder[] = [
  ...shapes.SHAPES.filter((shape) => shape.linear === shape).map((shape) => nodeOrder(shape)),
  nodeOrder(shapes.LINE3, '1 12 2'),
  nodeOrder(shapes.TRI6, '1 12 2 23 3 13'),
  nodeOrder(shapes.QUAD8, '1 12 2 23 3 34 4 14'),
  nodeOrder(shapes.QUAD9, '1 12 2 23 3 34 4 14 1234'),
  nodeOrder(shapes.TET10, '1 12 2 23 3 13 14 24 34 4'),
  nodeOrder(shapes.WEDGE15, '1 12 2 23 3 13, 14 25 36, 4 45 5 56 6 46'),
  nodeOrder(shapes.HEX20, '1 12 2 23 3 34 4 14, 15 26 37 48, 5 56 6 67 7 78 8 58'),
];

/** The FE descriptors of each cell. The number of nodes gives the order. */
const DESCRIPTORS: readonly (readonly [Cell, readonly number[]])[] = [
  ['line', [11, 21, 22, 23, 24, 25, 31, 32]],
  ['triangle', [41, 42, 51, 52, 61, 62, 81, 82, 91, 92]],
  ['quadrilateral', [44, 45, 54, 55, 64, 65, 84, 85, 94, 95]],
  ['tetrahedron', [111, 118]],
  ['wedge', [101, 102, 112, 113]],
  ['hexahedron', [104, 105, 115, 116]],
];
/** I-DEAS numbers its membranes in another order than the other surface elements. */
const MEMBRANES = [71, 72, 74, 75];

/**
 * The standard has no elements with nodes inside their faces. Gmsh writes its own under the linear descriptors, in
 * the order of its own format: these are their type numbers there.
 */
const GMSH_TYPES: Readonly<Partial<Record<number, number>>> = { 94: 10, 112: 13, 115: 12 };

const SOLID_DESCRIPTORS: Readonly<Record<string, number>> = {
  tet4: 111,
  tet10: 118,
  wedge6: 112,
  wedge15: 113,
  hex8: 115,
  hex20: 116,
};

export interface UnvElement {
  readonly type: ElementType;
  /** Of the first nodes that the file lists. */
  readonly order: NodeOrder;
}

export function orderOf(shape: Shape): NodeOrder {
  return ORDERS.filter((order) => order.shape === shape)[0];
}

/** Whether a record about the cross-section comes before the element's nodes. */
export function isBeam(descriptor: number): boolean {
  return descriptor >= 11 && descriptor <= 32;
}

export function isAxisymmetric(descriptor: number): boolean {
  return descriptor >= 81 && descriptor <= 85;
}

/** Salome calls every face plane stress and every edge a rod, so only the rarer descriptors are believed. */
export function elementOfDescriptor(descriptor: number, nodeCount: number): UnvElement | undefined {
  const cells = MEMBRANES.includes(descriptor)
    ? ['triangle', 'quadrilateral']
    : DESCRIPTORS.filter(([, descriptors]) => descriptors.includes(descriptor)).map(([cell]) => cell);
  const gmshKind = findKind(GMSH_TYPES[descriptor] ?? 0);
  const order =
    gmshKind?.nodeCount === nodeCount
      ? gmshKind.order
      : ORDERS.find(({ shape }) => cells.includes(shape.cell) && shape.nodeCount === nodeCount);
  if (!order) return undefined;
  const isPlane = (descriptor >= 51 && descriptor <= 55) || isAxisymmetric(descriptor);
  const plane = ELEMENT_TYPES.find(({ family, shape }) => family === 'plane' && shape === order.shape);
  return { type: isPlane && plane ? plane : defaultType(order.shape), order };
}

export function descriptorOf({ family, shape }: ElementType): number {
  const isQuadratic = shape.linear !== shape;
  if (shape.dimension === 3) return SOLID_DESCRIPTORS[shape.name];
  if (shape.dimension === 1) return isQuadratic ? 24 : family === 'beam' ? 21 : 11;
  return (family === 'plane' ? 40 : 90) + (shape.cell === 'triangle' ? 1 : 4) + Number(isQuadratic);
}
